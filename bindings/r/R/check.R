# Runs the checker on an answer, or on the text of a certificate.

check <- function(x, answer, weights = NULL, strict = FALSE, columns = NULL, vertices = NULL,
                  telomeres = NULL) {
  found <- verdict(x, answer, weights, flag(strict), columns, vertices, telomeres)
  if (found$verdict == "wrong") message("Wrong: ", found$message)
  if (found$verdict == "unverified") message("Not proven: ", toString(unlist(found$unverified)))
  found$verdict == "right"
}

proven_bound <- function(x, answer, weights = NULL, columns = NULL, vertices = NULL,
                         telomeres = NULL) {
  found <- verdict(x, answer, weights, FALSE, columns, vertices, telomeres)
  if (found$verdict == "wrong") fail("the answer is wrong: ", found$message)
  if (is.null(found$proven_bound)) fail("only a fit or a repair has a bound")
  as.double(found$proven_bound)
}

verdict <- function(x, answer, weights, strict, columns, vertices, telomeres) {
  question <- question_of(answer)
  labels <- labels_for(question$problem, columns, vertices)
  data <- as_data(x, question$problem, labels, isTRUE(question$input$transpose), weights, telomeres)
  text <- if (is.character(answer)) paste(answer, collapse = "\n") else encode(answer, data)
  request <- list(certificate = "answer", strict = strict, json = TRUE)
  jsonlite::parse_json(run(request, data, list(answer = as_file(text)))$answer)
}

# The problem that `answer` is about, and how its input was read.
question_of <- function(answer) {
  if (inherits(answer, "lbcert_answer")) {
    return(list(problem = answer$problem, input = attr(answer, "data")$input))
  }
  saved <- if (is.character(answer)) {
    tryCatch(jsonlite::parse_json(paste(answer, collapse = "\n")), error = function(error) NULL)
  }
  if (!is.list(saved) || !is.character(saved[["problem"]])) {
    fail("`answer` must be an answer of lbcert, or the text of a certificate, as from readLines()")
  }
  list(problem = saved$problem, input = if (is.list(saved[["input"]])) saved$input)
}
