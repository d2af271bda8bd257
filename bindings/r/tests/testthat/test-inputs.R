finds <- c("axe", "bead", "comb", "dish")

test_that("every kind of table gets the same order, in its own names", {
  sets <- list(g1 = c("axe", "bead"), g2 = factor(c("bead", "comb")), g3 = c("dish", "comb", "dish"))
  pairs <- table(rep(names(sets), lengths(sets)), unlist(lapply(sets, as.character)))
  for (x in list(graves, graves > 0, graves * -2.5, as.data.frame(graves), sets, pairs)) {
    expect_order(c1p(x)$order, finds)
  }
  expect_order(c1p(t(graves), transpose = TRUE)$order, finds)
  expect_order(c1p(unname(graves), columns = colnames(graves))$order, finds)
  expect_setequal(c1p(sets, columns = c(finds, "urn"))$order, c(finds, "urn"))
})

test_that("sparse matrices mean what their values add up to", {
  skip_if_not_installed("Matrix")
  sparse <- Matrix::Matrix(graves, sparse = TRUE)
  for (x in list(sparse, sparse > 0, methods::as(sparse, "nMatrix"), Matrix::Matrix(graves))) {
    expect_order(c1p(x)$order, finds)
  }
  rows <- c(1, 1, 2, 2, 3, 3, 3)
  columns <- c(1, 2, 2, 3, 3, 1, 1)
  expect_true(c1p(Matrix::sparseMatrix(rows, columns, x = c(rep(1, 6), -1), repr = "T"))$holds)
  expect_false(c1p(Matrix::sparseMatrix(rows, columns, x = 1, repr = "T"))$holds)
  sparse[1, 1] <- NA
  expect_error(c1p(sparse), "row \"g1\" and column \"comb\" is NA")
  half <- Matrix::sparseMatrix(c(1, 2, 3, 1), c(2, 3, 4, 4), symmetric = TRUE, dims = c(4, 4))
  expect_identical(chordal(half)$obstruction$family, "hole")
})

test_that("without names the labels are the places, and numbers stay numbers", {
  expect_order(c1p(unname(graves))$order, c(2L, 4L, 1L, 3L))
  expect_order(c1p(list(c(1e5, 0.5), c(0.5, 7)))$order, c(1e5, 0.5, 7))
  expect_order(c1p(list(c(1e5, 7), c("100000", "x")))$order, c("7", "100000", "x"))
})

test_that("labels stay text, whatever they hold", {
  odd <- c("NA", " a \"b\" ", "<i>\\&", "Gr\u00e4ber \u58ba\n")
  colnames(graves) <- odd
  answer <- c1p(graves)
  expect_order(answer$order, odd[c(2, 4, 1, 3)])
  expect_true(check(graves, to_json(answer)))
  expect_match(to_svg(answer), "&lt;i&gt;", fixed = TRUE)
  latin <- iconv("\u00e4", "UTF-8", "latin1")
  expect_identical(c1p(list(latin))$order, "\u00e4")
})

test_that("every kind of graph gets the same hole", {
  adjacency <- table(c(square$from, square$to), c(square$to, square$from))
  neighbours <- list(a = c("b", "d"), c = c("b", "d", "c"))
  for (x in list(square, as.matrix(square), adjacency, as.data.frame.matrix(adjacency), neighbours)) {
    expect_setequal(interval(x)$obstruction$vertices, letters[1:4])
  }
  expect_identical(interval(square[1, ], vertices = c("z", "a", "b"))$intervals$vertex, c("z", "a", "b"))
  skip_if_not_installed("igraph")
  graph <- igraph::graph_from_data_frame(square, directed = FALSE)
  expect_setequal(interval(graph)$obstruction$vertices, letters[1:4])
  expect_identical(sort(chordal(igraph::make_ring(5))$obstruction$vertices), 1:5)
  expect_error(interval(igraph::graph_from_data_frame(square)), "directed")
  expect_error(c1p(graph), "a graph, not a table")
})

test_that("a bad input is an error that names the cause", {
  expect_error(c1p("graves.csv"), "give read(path)", fixed = TRUE)
  expect_error(c1p(NULL), "not of class NULL")
  expect_error(c1p(matrix("a")), "type character")
  expect_error(c1p(data.frame(site = "pond", eel = 1)), "column \"site\" holds no numbers")
  expect_error(c1p(cbind(a = 1, a = 0)), "\"a\" names more than one column")
  expect_error(c1p(cbind(a = 1, 0)), "the name of column 2 is NA, empty")
  expect_error(c1p(replace(graves, 5, NA)), "row \"g2\" and column \"axe\" is NA")
  expect_error(c1p(list(p = c("a", NA))), "element \"p\"")
  expect_error(c1p(list(c(TRUE, FALSE))), "element \"1\"")
  expect_error(c1p(list(c(1, 0, 1), c(0, 1, 1))), "rows of a table")
  expect_error(c1p(list("a"), columns = "b"), "\"a\", which is no member of `columns`")
  expect_error(c1p(graves, columns = "a"), "4 columns, but 1 names")
  expect_error(interval(graves), "must be square")
  expect_error(interval(rbind(c(0, 1), c(0, 0))), "row \"1\" and column \"2\" is not 0")
  expect_error(interval(matrix(0, 2, 2, dimnames = list(1:2, 2:1))), "the same names")
  expect_error(interval(data.frame(1:2, c(2, NA))), "edge 2 has NA")
  expect_error(interval(list(1:2, 2:3)), "a named list of neighbours")
})

test_that("numbers that may be names or edges are not read in silence", {
  expect_warning(c1p(data.frame(site = 101:103, graves, row.names = NULL)), "column \"site\" is read as ones")
  expect_warning(c1p(data.frame(grave = c(1, 1, 2, 2), type = c(1, 2, 2, 3))), "give table(x)", fixed = TRUE)
  expect_silent(c1p(data.frame(graves, row.names = NULL)))
  expect_error(interval(cbind(1:2, 2:3)), "two edges or an adjacency matrix")
  expect_error(interval(as.data.frame(diag(2))), "two edges or an adjacency matrix")
  expect_identical(interval(1 - diag(2))$intervals$vertex, 1:2)
  expect_identical(interval(data.frame(1:2, 2:3))$intervals$vertex, 1:3)
})

test_that("a bad argument is an error that names it", {
  expect_error(fit(ring, cost = "flops"), "`cost` must be one of")
  expect_error(fit(ring, exact = NA), "`exact` must be TRUE or FALSE")
  expect_error(fit(ring, seed = 0.5), "`seed` must be a whole number")
  expect_error(fit(ring, time_limit = -1), "`time_limit` must be")
  expect_error(repair(ring, time_limit = 1), "`time_limit` applies only")
  expect_error(fit(ring, weights = 1:3), "for each row: 4, not 3")
  expect_error(fit(ring, weights = c(1, -1, 1, 1)), "row \"g2\" weighs -1")
  expect_error(fit(ring, weights = c(g1 = 1, g9 = 1)), "\"g9\", which is no row")
  expect_error(fit(ring, given = finds[-2]), "`given` lacks column \"bead\"")
  expect_error(fit(list("a "), given = "a "), "cannot hold the name \"a \"")
  expect_error(repair(ring, graph_class = "unit"), "needs drop")
  expect_error(repair(ring, vertices = "a"), "does not apply to a table")
  expect_error(repair(ring, drop = "columns", rings = TRUE), "\"rings\" does not apply")
  expect_error(tree(ring, telomeres = TRUE), "for each row")
})
