# The calls of src/glue.c.
#
# Every input becomes one kind of list, called `data` throughout. C reads its first fields by place:
#
#   is_graph                  a graph's rows and columns are both its vertices
#   row_keys, column_keys     the labels as distinct UTF-8 strings
#   ones, undecided           compressed sparse rows: `starts` and `entries`, counted from 0
#   weights, column_weights   NULL for all 1
#   marks                     NULL, or a byte for each row: 1 for a telomere row
#
# The others stay in R:
#
#   rows, columns             the labels as the caller gave them
#   input                     how it was read, for the "input" of a certificate

fail <- function(...) stop(..., call. = FALSE)

json <- function(value) {
  text <- jsonlite::toJSON(value, auto_unbox = TRUE, null = "null", na = "null", json_verbatim = TRUE)
  as.character(text)
}

# jsonlite keeps only 15 digits, which would change a weight or a share.
exact_number <- function(number) structure(sprintf("%.17g", number), class = "json")

# A request holds only the settings that are given.
request_json <- function(request) {
  request <- Filter(Negate(is.null), request)
  json(lapply(request, function(it) if (is.numeric(it)) exact_number(it) else it))
}

# Raises the outcome's error, or else its warnings but for those `known`.
settle <- function(outcome, known = NULL) {
  if (!is.null(outcome$error)) {
    has_flag <- grepl(" --[a-z]", outcome$error)
    fail(outcome$error, if (has_flag) "\n(For a flag such as --skip 2, give read() skip = 2.)")
  }
  for (each in setdiff(warnings_of(outcome), known)) warning(each, call. = FALSE)
  outcome
}

warnings_of <- function(outcome) unlist(strsplit(as.character(outcome$warnings), "\n"))

as_file <- function(text) charToRaw(enc2utf8(text))

run <- function(request, data, files = list(), time_limit = Inf) {
  settle(.Call(c_run, request_json(request), data, files, time_limit))
}

show <- function(answer, request) {
  if (!inherits(answer, "lbcert_answer")) fail("`answer` must be an answer of lbcert")
  data <- attr(answer, "data")
  settle(.Call(c_show, request_json(request), data, encode(answer, data)))
}
