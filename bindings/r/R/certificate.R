# An answer is its certificate as a list, in the caller's labels. `decode` makes it, and `encode` goes
# back, so that what is checked or printed is what the list holds now.

# The fields that hold labels, each with its axis. A graph's vertices are its rows.
one_label <- c(row = "rows", vertex = "rows", column = "columns", pivot = "columns")
many_labels <- c(
  rows = "rows", telomeres = "rows", vertices = "rows", elimination = "rows",
  order = "columns", columns = "columns"
)
lists_of_labels <- c(cliques = "rows", regions = "columns")

# The lists that are data frames in R, with an empty one of each.
frames <- list(
  changes = list(row = character(), column = character(), to = integer()),
  intervals = list(vertex = character(), left = integer(), right = integer())
)

# The fields in which a number is a place in a list. JSON counts from 0.
places <- c("nodes", "root", "rings")

shift_places <- function(value, by) {
  rapply(list(value), function(it) it + by, c("integer", "numeric"), how = "replace")[[1]]
}

# JSON's null, for the end of a chromosome, is NA.
labels_of <- function(keys, axis, data) {
  keys[lengths(keys) == 0] <- NA
  as.vector(first_given(unlist(keys), character()), typeof(data[[axis]]))
}

# Calls `convert` for each field of an object, or each element of an array.
each_field <- function(value, convert, ...) {
  fields <- first_given(names(value), character(length(value)))
  value[] <- Map(function(it, field) convert(it, field, ...), value, fields)
  value
}

decode_field <- function(value, field, data) {
  if (field %in% c(names(one_label), names(many_labels))) {
    labels_of(value, c(one_label, many_labels)[[field]], data)
  } else if (field %in% names(lists_of_labels)) {
    lapply(value, labels_of, lists_of_labels[[field]], data)
  } else if (field %in% names(frames)) {
    column <- function(empty, name) c(empty, unlist(lapply(value, `[[`, name)))
    list2DF(each_field(each_field(frames[[field]], column), decode_field, data))
  } else if (field %in% c("segments", "rings")) {
    as.integer(unlist(value)) + (field %in% places)
  } else if (field %in% places) {
    shift_places(value, 1L)
  } else if (is.list(value) && field != "branching") {
    each_field(value, decode_field, data)
  } else if (field %in% c("total", "lower_bound", "dropped_weight", "share")) {
    as.double(value)
  } else {
    value
  }
}

encode_field <- function(value, field) {
  if (is.null(value)) {
    NULL
  } else if (field %in% names(one_label)) {
    as_keys(value)
  } else if (field %in% names(many_labels)) {
    I(as_keys(value))
  } else if (field %in% names(lists_of_labels)) {
    lapply(unname(value), encode_field, "order")
  } else if (field %in% names(frames)) {
    labelled <- intersect(names(value), names(one_label))
    list2DF(replace(as.list(value), labelled, lapply(value[labelled], as_keys)))
  } else if (field %in% c("segments", "rings")) {
    I(value - (field %in% places))
  } else if (field %in% places) {
    shift_places(value, -1L)
  } else if (field == "branching") {
    rapply(value, exact_number, "numeric", how = "replace")
  } else if (is.list(value)) {
    each_field(value, encode_field)
  } else if (is.double(value)) {
    exact_number(value)
  } else {
    value
  }
}

# What a repair drops, and the field of a witness against it.
dropped_fields <- function(problem) {
  switch(problem,
    "drop-columns" = c("column", "tucker"),
    "drop-vertices" = c("vertex", "obstruction"),
    c("row", "tucker")
  )
}

# A few fields are laid out as in the Python package, and not as in the JSON.
decode <- function(text, data) {
  fields <- jsonlite::parse_json(text)
  fields[c("format", "input")] <- NULL
  if (!is.null(fields[["dropped"]])) {
    named <- dropped_fields(fields$problem)
    explanations <- lapply(fields[["dropped"]], `[[`, named[2])
    dropped <- labels_of(lapply(fields[["dropped"]], `[[`, named[1]), one_label[[named[1]]], data)
    if (any(lengths(explanations) > 0)) {
      fields$explanations <- structure(explanations, names = seq_along(dropped))
    }
    fields$dropped <- dropped
  }
  if (!is.null(fields[["list"]])) fields$order <- fields$list[[1]]
  if (fields$problem == "circular") {
    fields$pivot <- fields$tucker$pivot
    fields$tucker$pivot <- NULL
  }
  fields <- c(fields[!names(fields) %in% c("list", "smallest")], fields[["smallest"]])
  fields <- each_field(fields, decode_field, data)
  if (!is.null(fields[["explanations"]])) names(fields$explanations) <- as_keys(fields$dropped)
  structure(c(fields, arrangement(fields, data)), class = "lbcert_answer", data = data)
}

encode <- function(answer, data) {
  fields <- answer[!names(answer) %in% c("permutation", "row_order")]
  if (!is.null(fields[["dropped"]])) fields$dropped <- dropped_items(fields, data)
  fields$explanations <- NULL
  if (!is.null(fields[["pivot"]])) fields$tucker$pivot <- fields$pivot
  fields$pivot <- NULL
  if (!is.null(fields[["holds"]]) && !is.null(fields[["optimal"]])) {
    fields$smallest <- fields[c("lower_bound", "optimal")]
    fields[c("lower_bound", "optimal")] <- NULL
  }
  fields <- each_field(fields, encode_field)
  if (!is.null(fields[["orders"]])) {
    fields$list <- list(fields$order)
    fields$order <- NULL
  }
  json(c(list(format = 1L), fields[1], list(input = data$input), fields[-1]))
}

dropped_items <- function(fields, data) {
  named <- dropped_fields(fields$problem)
  are_columns <- named[1] == "column"
  keys <- as_keys(fields$dropped)
  weights <- as.double(if (are_columns) data$column_weights else data$weights)
  weights <- weights[match(keys, if (are_columns) data$column_keys else data$row_keys)]
  weights[is.na(weights)] <- 1
  explanations <- fields[["explanations"]][keys]
  lapply(seq_along(keys), function(at) {
    item <- list(keys[at], weights[at], explanations[[at]])
    Filter(Negate(is.null), structure(item, names = c(named[1], "weight", named[2])))
  })
}
