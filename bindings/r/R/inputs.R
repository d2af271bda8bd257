# From what users hold to the `data` of engine.R. On the way, a set of cells is a matrix with a line
# for each cell: its row and its column, counted from 1.

graph_problems <- c("interval", "unit-interval", "chordal", "drop-vertices")
weighted_problems <- c("fit", "repair", "genome-repair", "drop-columns", "drop-vertices")

# `labels` is the argument `columns` or `vertices`.
as_data <- function(x, problem, labels = NULL, transpose = FALSE, weights = NULL, telomeres = NULL) {
  is_graph <- problem %in% graph_problems
  if (flag(transpose) && is_graph) fail("a graph cannot be transposed")
  if (!is.null(labels) && (inherits(x, "lbcert_data") || inherits(x, "igraph"))) {
    fail("`columns` and `vertices` do not apply to a file or an igraph graph")
  }
  if (inherits(x, "lbcert_data")) {
    data <- data_of_file(x, problem, transpose)
  } else if (is_graph) {
    data <- graph_data(graph_cells(x, labels))
  } else {
    data <- table_data(table_cells(x, labels), transpose, problem == "fit")
  }
  if (!is.null(weights)) data <- weighted(data, problem, weights)
  if (!is.null(telomeres)) data$marks <- marks_for(telomeres, data$row_keys)
  data
}

# These weights take the place of any from a file.
weighted <- function(data, problem, weights) {
  if (problem == "drop-columns") {
    data$column_weights <- weights_for(weights, data$column_keys, "column")
  } else {
    data$weights <- weights_for(weights, data$row_keys, if (data$is_graph) "vertex" else "row")
  }
  data$input$weights <- NULL
  data
}

table_data <- function(table, transpose, leaves_na_free) {
  keys <- list(distinct_keys(table$rows, "row"), distinct_keys(table$columns, "column"))
  if (NROW(table$undecided) > 0 && !leaves_na_free) {
    fail(
      cell_name(table, table$undecided[1, ]), " is NA; fit() leaves such cells free, and ",
      "x[is.na(x)] <- 0 makes them 0"
    )
  }
  axes <- if (transpose) 2:1 else 1:2
  labels <- list(table$rows, table$columns)[axes]
  turned <- function(cells) compress(cells[, axes, drop = FALSE], length(labels[[1]]))
  undecided <- if (NROW(table$undecided) > 0) turned(table$undecided)
  new_data(FALSE, keys[axes], labels, turned(table$ones), undecided, list(transpose = transpose))
}

graph_data <- function(graph) {
  keys <- list(distinct_keys(graph$vertices, "vertex"), character())
  edges <- graph$edges[graph$edges[, 1] != graph$edges[, 2], , drop = FALSE]
  ones <- compress(rbind(edges, edges[, 2:1, drop = FALSE]), length(graph$vertices))
  new_data(TRUE, keys, list(graph$vertices, character()), ones, NULL, list())
}

new_data <- function(is_graph, keys, labels, ones, undecided, input) {
  list(
    is_graph = is_graph, row_keys = keys[[1]], column_keys = keys[[2]], ones = ones,
    undecided = undecided, weights = NULL, column_weights = NULL, marks = NULL,
    rows = labels[[1]], columns = labels[[2]], input = c(list(file = ""), input)
  )
}

compress <- function(cells, rows) {
  by_row <- order(cells[, 1], method = "radix")
  list(starts = c(0L, cumsum(tabulate(cells[, 1], rows))), entries = as.integer(cells[by_row, 2]) - 1L)
}

expand <- function(compressed) {
  if (is.null(compressed)) {
    return(matrix(integer(), 0, 2))
  }
  sizes <- diff(compressed$starts)
  cbind(rep.int(seq_along(sizes), sizes), compressed$entries + 1L)
}

cell_name <- function(table, cell) {
  row <- quoted(as_keys(table$rows[cell[1]]))
  paste0("the cell in row ", row, " and column ", quoted(as_keys(table$columns[cell[2]])))
}

is_grid <- function(x) is.matrix(x) || is.data.frame(x) || inherits(x, "Matrix")

table_cells <- function(x, columns) {
  if (is_grid(x)) {
    table <- grid_cells(x, columns)
    if (is.data.frame(x) && is.numeric(table$rows)) warn_of_numbers_as_names(x)
    table
  } else if (inherits(x, "igraph")) {
    fail("this is a graph, not a table; ask interval(), chordal() or repair(drop = \"vertices\")")
  } else if (is.list(x)) {
    list_cells(x, columns)
  } else {
    refuse(x, "a matrix, a data frame, a list of vectors")
  }
}

# A data frame without row names may hold them, or a list of pairs, as numbers.
warn_of_numbers_as_names <- function(x) {
  has_no_zero <- function(column) isTRUE(all(x[[column]] != 0))
  if (any(dim(x) < 3:2) || !has_no_zero(1)) {
    return()
  }
  if (!anyDuplicated(x[[1]])) {
    column <- quoted(names(x)[1])
    warning("column ", column, " is read as ones; if it names the rows, give x[-1]", call. = FALSE)
  } else if (ncol(x) == 2 && has_no_zero(2)) {
    warning("both columns are read as ones; if they list pairs, give table(x)", call. = FALSE)
  }
}

refuse <- function(x, kinds) {
  advice <- if (is.character(x)) "; for a file, give read(path)"
  fail("`x` must be ", kinds, " or what read() returns, not of class ", class(x)[1], advice)
}

as_numbers <- function(x) {
  if (is.data.frame(x)) {
    odd <- which(!vapply(x, function(it) is.numeric(it) || is.logical(it), NA))[1]
    if (!is.na(odd)) {
      fail(
        "column ", quoted(names(x)[odd]), " holds no numbers; leave it out, or make it the row ",
        "names. For a list of pairs, give table(x[1:2])"
      )
    }
    x <- as.matrix(x)
  }
  if (is.matrix(x) && !is.numeric(x) && !is.logical(x)) {
    fail("the matrix must hold numbers, or TRUE and FALSE, but is of type ", typeof(x))
  }
  # This adds up the entries that a list of triplets has for one cell.
  if (inherits(x, "TsparseMatrix")) Matrix::drop0(x) else x
}

grid_cells <- function(x, columns) {
  x <- as_numbers(x)
  if (!is.null(columns) && length(columns) != ncol(x)) {
    fail("the matrix has ", ncol(x), " columns, but ", length(columns), " names were given")
  }
  find <- if (is.matrix(x)) which else Matrix::which
  where <- function(is_so) matrix(find(is_so, arr.ind = TRUE), ncol = 2)
  list(
    rows = first_given(rownames(x), seq_len(nrow(x))),
    columns = first_given(plain_labels(columns), colnames(x), seq_len(ncol(x))),
    ones = where(x != 0), undecided = if (anyNA(x)) where(is.na(x))
  )
}

first_given <- function(...) Find(Negate(is.null), list(...))

plain_labels <- function(labels) {
  if (is.object(labels)) as.character(labels) else unname(labels)
}

# The labels in all `vectors`, one after the other. Numbers among text are spelled as keys.
all_labels <- function(vectors) {
  vectors <- lapply(vectors, plain_labels)
  if (any(vapply(vectors, is.character, NA))) vectors <- lapply(vectors, as_keys)
  first_given(unlist(vectors, use.names = FALSE), integer())
}

list_cells <- function(x, columns) {
  rows <- first_given(names(x), seq_along(x))
  holds_labels <- function(it) {
    length(it) == 0 || is.atomic(it) && !is.logical(it) && !anyNA(it) && is.null(dim(it))
  }
  odd <- which(!vapply(x, holds_labels, NA))[1]
  if (!is.na(odd)) {
    fail("element ", quoted(as_keys(rows[odd])), " must be a vector of names or numbers, without NA")
  }
  members <- all_labels(x)
  if (is.numeric(members) && all(members %in% 0:1) && any(vapply(x, anyDuplicated, 0L) > 0)) {
    fail("these vectors look like the rows of a table; give do.call(rbind, x)")
  }
  columns <- first_given(plain_labels(columns), unique(members))
  places <- places_of(members, as_keys(columns), "the list", "member of `columns`")
  list(rows = rows, columns = columns, ones = cbind(rep.int(seq_along(x), lengths(x)), places))
}

graph_cells <- function(x, vertices) {
  refuse_two_readings(x)
  if (inherits(x, "igraph")) {
    if (igraph::is_directed(x)) fail("the graph is directed; give its undirected form")
    vertices <- first_given(igraph::vertex_attr(x, "name"), seq_len(igraph::vcount(x)))
    list(vertices = plain_labels(vertices), edges = igraph::as_edgelist(x, names = FALSE))
  } else if (is_edge_list(x)) {
    ends <- as.data.frame(x)
    if (anyNA(ends)) fail("edge ", which(is.na(ends[[1]]) | is.na(ends[[2]]))[1], " has NA for an end")
    edge_cells(all_labels(ends), vertices)
  } else if (is_grid(x)) {
    adjacency_cells(grid_cells(x, vertices), !is.null(vertices))
  } else if (is.list(x) && (length(x) == 0 || !is.null(names(x)))) {
    lists <- list_cells(x, NULL)
    ends <- all_labels(list(lists$rows[lists$ones[, 1]], lists$columns[lists$ones[, 2]]))
    edge_cells(ends, first_given(vertices, unique(c(lists$rows, ends))))
  } else {
    refuse(x, "an igraph graph, a square matrix, a data frame of edges, a named list of neighbours")
  }
}

refuse_two_readings <- function(x) {
  cells <- if (is_grid(x) && identical(dim(x), c(2L, 2L))) as.matrix(x)
  if (!is.numeric(cells) || !is.null(rownames(cells))) {
    return()
  }
  if (isTRUE(if (is.data.frame(x)) all(cells %in% 0:1) else all(cells != 0) && any(cells != 1))) {
    fail("this could be two edges or an adjacency matrix; give edges as text, or the matrix row names")
  }
}

is_edge_list <- function(x) {
  has_two_ends <- is.data.frame(x) && !identical(rownames(x), names(x)) || is.matrix(x) && is.character(x)
  has_two_ends && ncol(x) == 2
}

# `ends` has the first end of every edge, and then the second.
edge_cells <- function(ends, vertices) {
  vertices <- first_given(plain_labels(vertices), unique(ends))
  places <- places_of(ends, as_keys(vertices), "an edge", "member of `vertices`")
  list(vertices = vertices, edges = matrix(places, ncol = 2))
}

adjacency_cells <- function(table, is_renamed) {
  count <- length(table$rows)
  if (count != length(table$columns)) {
    fail("an adjacency matrix must be square; give edges as a data frame of just two columns, as x[1:2]")
  }
  if (NROW(table$undecided) > 0) fail(cell_name(table, table$undecided[1, ]), " is NA")
  are_both_named <- is.character(table$rows) && is.character(table$columns) && !is_renamed
  if (are_both_named && !identical(table$rows, table$columns)) {
    fail("the rows and the columns of an adjacency matrix must have the same names, in one order")
  }
  cell <- function(row, column) complex(real = table$ones[, row], imaginary = table$ones[, column])
  lone <- which(!cell(2, 1) %in% cell(1, 2))[1]
  if (!is.na(lone)) fail(cell_name(table, table$ones[lone, ]), " is not 0, but its mirror image is")
  has_row_names <- is.character(table$rows) && !is_renamed
  list(vertices = if (has_row_names) table$rows else table$columns, edges = table$ones)
}
