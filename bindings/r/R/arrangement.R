# Where the rows and columns of a table go in an answer's order.

# The cells of a fit's `changes` that become `to`.
changed_cells <- function(fields, data, to) {
  changes <- fields[["changes"]]
  are_so <- changes$to == to
  cbind(
    match(as_keys(changes$row[are_so]), data$row_keys),
    match(as_keys(changes$column[are_so]), data$column_keys)
  )
}

# The columns' places in the input, and the rows by the middle of their ones, once those are corrected.
arrangement <- function(fields, data) {
  if (is.null(fields[["order"]])) {
    return(NULL)
  }
  permutation <- match(as_keys(fields$order), data$column_keys)
  place <- match(seq_along(data$column_keys), permutation)
  parts <- list(expand(data$ones), changed_cells(fields, data, 1), changed_cells(fields, data, 0))
  cells <- do.call(rbind, parts)
  counts <- rep(c(1, 1, -1), vapply(parts, nrow, 0L)) * !is.na(place[cells[, 2]])
  sums <- rowsum(cbind(counts * place[cells[, 2]], counts), cells[, 1], na.rm = TRUE)
  middle <- rep(Inf, length(data$rows))
  middle[sort(unique(cells[, 1]))] <- sums[, 1] / sums[, 2]
  list(permutation = permutation, row_order = data$rows[order(middle)])
}
