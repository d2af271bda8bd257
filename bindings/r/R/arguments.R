# Each of these returns the argument, or raises an error that names it.

flag <- function(value) {
  if (!isTRUE(value) && !isFALSE(value)) fail("`", substitute(value), "` must be TRUE or FALSE")
  isTRUE(value)
}

whole_number <- function(value, most) {
  is_number <- is.numeric(value) && length(value) == 1
  if (!is_number || !isTRUE(value >= 0 && value <= most && value == round(value))) {
    fail("`", substitute(value), "` must be a whole number from 0 to ", as_keys(most))
  }
  unname(value)
}

one_of <- function(value, choices) {
  if (!is.character(value) || length(value) != 1 || !value %in% choices) {
    fail("`", substitute(value), "` must be one of ", toString(quoted(choices)))
  }
  unname(value)
}

seconds <- function(time_limit, is_search) {
  if (!is.numeric(time_limit) || length(time_limit) != 1 || !isTRUE(time_limit >= 0)) {
    fail("`time_limit` must be a number of seconds, 0 or more")
  }
  if (is.finite(time_limit) && !is_search) {
    fail("`time_limit` applies only to a search, as with `exact`, `prove` or `smallest`")
  }
  time_limit
}

quoted <- function(text) encodeString(text, quote = "\"")

# Labels as the library and its certificates spell them.
as_keys <- function(labels) {
  keys <- as.character(labels)
  if (is.double(labels) && !is.object(labels)) {
    is_whole <- is.finite(labels) & labels == round(labels)
    keys[is_whole] <- sprintf("%.0f", labels[is_whole])
  }
  # enc2utf8 would spell out such bytes where R's own encoding is not UTF-8.
  is_unmarked <- Encoding(keys) == "unknown" & validUTF8(keys)
  Encoding(keys[is_unmarked]) <- "UTF-8"
  enc2utf8(keys)
}

distinct_keys <- function(labels, thing) {
  keys <- as_keys(labels)
  is_bad <- is.na(labels) | !nzchar(keys) | !validUTF8(keys)
  if (any(is_bad)) fail("the name of ", thing, " ", which(is_bad)[1], " is NA, empty or not text")
  twice <- anyDuplicated(keys)
  if (twice > 0) {
    fail(quoted(keys[twice]), " names more than one ", thing, "; make.unique() tells them apart")
  }
  keys
}

# The places of `labels` among `keys`. `what` is the argument that lists them.
places_of <- function(labels, keys, what, thing) {
  places <- match(as_keys(labels), keys)
  if (anyNA(places)) {
    fail(what, " has ", quoted(as_keys(labels)[is.na(places)][1]), ", which is no ", thing)
  }
  places
}

# As `places_of`, for a list that must have each of `keys` once.
permutation_of <- function(labels, keys, what, thing) {
  places <- places_of(labels, keys, what, thing)
  twice <- anyDuplicated(places)
  if (twice > 0) fail(what, " has ", thing, " ", quoted(keys[places[twice]]), " twice")
  if (length(places) < length(keys)) {
    fail(what, " lacks ", thing, " ", quoted(setdiff(keys, keys[places])[1]))
  }
  places
}

weights_for <- function(weights, keys, thing) {
  if (!is.numeric(weights)) fail("`weights` must be numbers")
  if (!is.null(names(weights))) {
    weights <- weights[order(permutation_of(names(weights), keys, "`weights`", thing))]
  } else if (length(weights) != length(keys)) {
    fail("`weights` must have a number for each ", thing, ": ", length(keys), ", not ", length(weights))
  }
  bad <- which(!is.finite(weights) | weights < 0)[1]
  if (!is.na(bad)) {
    fail(thing, " ", quoted(keys[bad]), " weighs ", weights[bad], "; a weight must be finite and 0 or more")
  }
  as.double(weights)
}

marks_for <- function(telomeres, keys) {
  if (!is.logical(telomeres)) {
    return(as.raw(seq_along(keys) %in% places_of(telomeres, keys, "`telomeres`", "row")))
  }
  if (length(telomeres) != length(keys) || anyNA(telomeres)) {
    fail("`telomeres` must name rows, or be TRUE or FALSE for each row")
  }
  as.raw(telomeres)
}
