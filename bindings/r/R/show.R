# An answer as the command would give it. The library checks it first.

print.lbcert_answer <- function(x, full = FALSE, ...) {
  text <- show(x, list(shorten = !flag(full)))$answer
  cat(sub("^\n", "", text))
  invisible(x)
}

to_json <- function(answer) show(answer, list(json = TRUE))$answer

to_svg <- function(answer, title = TRUE) {
  show(answer, list(json = TRUE, svg = TRUE, no_title = !flag(title)))$svg
}
