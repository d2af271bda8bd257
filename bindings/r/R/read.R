# Files. One can hold a table to one question and a graph to another, so the result keeps its bytes,
# and each call reads them as it needs.

read <- function(path, weights = NULL, telomeres = FALSE, format = NULL, separator = NULL,
                 encoding = NULL, header = NULL, row_labels = NULL, label_columns = NULL,
                 ignore_column = NULL, sheet = NULL, skip = 0, no_limits = FALSE) {
  files <- c(file_bytes(path), if (!is.null(weights)) file_bytes(weights))
  request <- list(
    telomeres = flag(telomeres), format = format, separator = separator, encoding = encoding,
    header = if (!is.null(header)) flag(header),
    row_labels = if (!is.null(row_labels)) flag(row_labels),
    label_columns = if (!is.null(label_columns)) whole_number(label_columns, 2^31),
    ignore_column = I(as_keys(ignore_column)), sheet = if (!is.null(sheet)) as_keys(sheet),
    skip = whole_number(skip, 2^53), no_limits = flag(no_limits)
  )
  source <- list(files = files[1], request = request)
  source$problem <- if (telomeres) "repair" else "fit"
  outcome <- read_source(source, source$problem, FALSE)
  if (!is.null(outcome$error) && grepl("run `lbcert interval`", outcome$error, fixed = TRUE)) {
    source$problem <- "interval"
    outcome <- read_source(source, source$problem, FALSE)
  }
  data <- settle(outcome)$data
  source[c("files", "warnings")] <- list(files, warnings_of(outcome))
  labels <- list(rows = data$row_keys, columns = data$column_keys)
  if (data$is_graph) labels <- list(vertices = data$row_keys)
  structure(labels, class = "lbcert_data", source = source)
}

# A list of the file's bytes, under its name.
file_bytes <- function(path) {
  if (!is.character(path) || length(path) != 1) fail("`", substitute(path), "` must name one file")
  if (!file.exists(path) || dir.exists(path)) fail("there is no file ", quoted(path))
  connection <- file(path, "rb", raw = TRUE)
  on.exit(close(connection))
  structure(list(readBin(connection, "raw", file.size(path))), names = path)
}

read_source <- function(source, problem, transpose) {
  weights <- if (problem %in% weighted_problems && length(source$files) > 1) names(source$files)[2]
  request <- c(list(problem = problem, transpose = transpose, weights = weights), source$request)
  .Call(c_read_files, request_json(request), source$files)
}

data_of_file <- function(x, problem, transpose) {
  source <- attr(x, "source")
  outcome <- settle(read_source(source, problem, transpose), source$warnings)
  input <- jsonlite::parse_json(outcome$answer)
  data <- outcome$data
  c(data, list(rows = data$row_keys, columns = data$column_keys, input = input))
}

as.matrix.lbcert_data <- function(x, ...) {
  source <- attr(x, "source")
  source$files <- source$files[1]
  data <- read_source(source, source$problem, FALSE)$data
  labels <- list(data$row_keys, if (data$is_graph) data$row_keys else data$column_keys)
  cells <- matrix(0L, length(labels[[1]]), length(labels[[2]]), dimnames = labels)
  cells[expand(data$ones)] <- 1L
  cells[expand(data$undecided)] <- NA
  cells
}

`[.lbcert_data` <- function(x, ...) as.matrix(x)[...]

`$<-.lbcert_data` <- function(x, name, value) { # nolint: object_name_linter.
  fail("what read() returns cannot be changed; change as.matrix() of it")
}

print.lbcert_data <- function(x, ...) {
  cat(encodeString(names(attr(x, "source")$files)[1]), "\n", sep = "")
  for (axis in names(x)) {
    shown <- quoted(x[[axis]][seq_len(min(20, length(x[[axis]])))])
    cat("  ", length(x[[axis]]), " ", axis, ": ", toString(shown, width = 60), "\n", sep = "")
  }
  invisible(x)
}
