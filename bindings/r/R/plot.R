# An answer in base graphics, so that it works on any device.

colours <- c(one = "#1f6fb2", missing = "#f0c419", doubtful = "#e06c1f", undecided = "#bbbbbb")

# An axis with more labels than this is left without.
most_labels <- 100

plot.lbcert_answer <- function(x, main = NULL, ...) {
  data <- attr(x, "data")
  before <- graphics::par("mai")
  on.exit(graphics::par(mai = before))
  if (!is.null(x[["obstruction"]])) {
    plot_subgraph(x$obstruction$vertices, data)
  } else if (!is.null(x[["intervals"]])) {
    plot_intervals(x$intervals)
  } else if (!is.null(x[["cliques"]])) {
    plot_cliques(x)
  } else {
    plot_table(x, data)
  }
  graphics::title(main = first_given(main, headline(x)), ...)
  invisible(x)
}

headline <- function(x) {
  if (x$problem == "fit") {
    paste0("Best order found (", x$cost, ": ", format(x$total), ")")
  } else if (!is.null(x[["dropped"]])) {
    paste0("A repair that drops ", length(x$dropped), ", of weight ", format(x$dropped_weight))
  } else if (!is.null(x[["tucker"]])) {
    has_end <- anyNA(x$tucker$columns)
    if (has_end) "No order has each row with T at an end" else paste("No order: family", x$tucker$family)
  } else if (!is.null(x[["obstruction"]])) {
    paste("No: a forbidden subgraph, the", x$obstruction$family)
  } else if (!x$holds) {
    paste("Conflicts:", length(x$conflicts))
  } else if (x$problem %in% graph_problems) {
    paste("Yes:", sub("-", " ", x$problem), "graph")
  } else {
    "Yes: the ones of each row are together"
  }
}

# Opens a plot with a unit square for each cell, and the first row on top.
open_grid <- function(rows, columns, width = length(columns)) {
  inches <- graphics::par("fin")
  cell <- 0.65 * min(inches / pmax(1, c(length(columns), length(rows))))
  size <- max(0.25, min(0.9 * graphics::par("cex"), 1.2 * cell / graphics::par("cin")[2]))
  shown <- lapply(list(columns, rows), function(it) if (length(it) <= most_labels) as_keys(it))
  room <- function(labels) max(0, graphics::strwidth(labels, "inches")) * size / graphics::par("cex") + 0.3
  margins <- pmin(vapply(shown, room, 0), rev(inches) / 3)
  graphics::par(mai = c(margins, min(0.6, inches[2] / 6), 0.2))
  graphics::plot.new()
  graphics::plot.window(c(0, max(1, width)) + 0.5, c(max(1, length(rows)), 0) + 0.5, xaxs = "i", yaxs = "i")
  for (side in which(lengths(shown) > 0)) {
    labels <- shown[[side]]
    graphics::mtext(labels, side, line = 0.3, at = seq_along(labels), las = 2, cex = size)
  }
  graphics::box(col = colours[["undecided"]])
}

fill <- function(row, column, colour) {
  if (length(row) > 0) {
    graphics::rect(column - 0.45, row - 0.45, column + 0.45, row + 0.45, col = colour, border = NA)
  }
}

plot_table <- function(x, data) {
  witness <- x[["tucker"]]
  dropped_columns <- if (x$problem == "drop-columns") x$dropped
  rows <- unique(as_keys(first_given(witness$rows, x[["row_order"]])))
  columns <- as_keys(first_given(c(witness$columns, x[["pivot"]]), c(x[["order"]], dropped_columns)))
  # The ends of chromosomes are no columns of the data, so the rows that need one are marked instead.
  columns <- columns[!is.na(columns)]
  open_grid(paste0(rows, ifelse(rows %in% as_keys(x[["telomeres"]]), " (T)", "")), columns)
  paint <- function(cells, colour) {
    row <- match(data$row_keys, rows)[cells[, 1]]
    fill(row, match(data$column_keys, columns)[cells[, 2]], colours[[colour]])
  }
  ones <- expand(data$ones)
  doubtful_rows <- unlist(lapply(x[["conflicts"]], `[[`, "rows"))
  if (is.null(dropped_columns)) doubtful_rows <- c(doubtful_rows, x[["dropped"]])
  is_doubtful <- (data$row_keys %in% as_keys(doubtful_rows))[ones[, 1]] |
    (data$column_keys %in% as_keys(dropped_columns))[ones[, 2]]
  paint(expand(data$undecided), "undecided")
  paint(ones[!is_doubtful, , drop = FALSE], "one")
  paint(rbind(ones[is_doubtful, , drop = FALSE], changed_cells(x, data, 0)), "doubtful")
  paint(changed_cells(x, data, 1), "missing")
}

plot_intervals <- function(intervals) {
  intervals <- intervals[order(intervals$left, intervals$right), ]
  open_grid(intervals$vertex, NULL, max(0, intervals$right) + 1)
  row <- seq_len(nrow(intervals))
  if (length(row) > 0) {
    left <- intervals$left + 0.55
    graphics::rect(left, row - 0.3, intervals$right + 1.45, row + 0.3, col = colours[["one"]], border = NA)
  }
}

plot_cliques <- function(x) {
  vertices <- rev(x$elimination)
  open_grid(paste("clique", seq_along(x$cliques), recycle0 = TRUE), vertices)
  fill(rep(seq_along(x$cliques), lengths(x$cliques)), match(unlist(x$cliques), vertices), colours[["one"]])
}

# The vertices of a connected graph, depth first, and those of few edges first. Round a circle, that
# order has few edges cross.
walk <- function(ends, count) {
  degrees <- tabulate(ends[, 1], count)
  waiting <- which.min(degrees)
  seen <- integer()
  while (length(waiting) > 0) {
    seen <- c(seen, waiting[1])
    neighbours <- ends[ends[, 1] == waiting[1], 2]
    waiting <- setdiff(c(neighbours[order(degrees[neighbours])], waiting), seen)
  }
  union(seen, seq_len(count))
}

plot_subgraph <- function(vertices, data) {
  ends <- matrix(match(data$row_keys, as_keys(vertices))[expand(data$ones)], ncol = 2)
  ends <- ends[!is.na(rowSums(ends)), , drop = FALSE]
  places <- if (length(vertices) <= most_labels) walk(ends, length(vertices)) else seq_along(vertices)
  point <- exp(2i * pi * order(places) / length(vertices))
  graphics::par(mai = c(0.2, 0.2, 0.6, 0.2))
  graphics::plot.new()
  graphics::plot.window(c(-1.3, 1.3), c(-1.3, 1.3), asp = 1)
  from <- point[ends[, 1]]
  to <- point[ends[, 2]]
  graphics::segments(Re(from), Im(from), Re(to), Im(to), lwd = 2, col = colours[["undecided"]])
  graphics::points(point, pch = 19, cex = 1.5, col = colours[["doubtful"]])
  if (length(vertices) <= most_labels) graphics::text(1.18 * point, labels = as_keys(vertices), xpd = NA)
}
