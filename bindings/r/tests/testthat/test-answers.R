test_that("an order indexes the matrix by name and by place", {
  answer <- c1p(graves)
  expect_identical(graves[, answer$order], graves[, answer$permutation])
  expect_identical(unname(graves[answer$row_order, answer$order]), cbind(diag(3), 0) + cbind(0, diag(3)))
  expect_null(answer$tucker)
})

test_that("a no names its witness, and prints as the command does", {
  answer <- c1p(ring, smallest = TRUE)
  expect_false(answer$holds)
  expect_null(answer$order)
  expect_identical(answer$tucker$family, "I")
  expect_setequal(answer$tucker$rows, rownames(ring))
  expect_identical(answer[c("lower_bound", "optimal")], list(lower_bound = 4, optimal = TRUE))
  expect_output(print(answer), "^No: no order of the columns")
  expect_true(circular(list(1:2, 2:3, c(2, 4)))$pivot %in% 1:4)
})

test_that("a fit leaves NA free, names the wrong cells, and proves its total", {
  table <- as.matrix(read(example("graves.csv")))
  expect_identical(sum(is.na(table)), 1L)
  answer <- fit(table, prove = TRUE, given = colnames(table), effort = 1)
  expect_identical(answer[c("total", "optimal")], list(total = 3, optimal = TRUE))
  expect_identical(answer$changes[1, ], data.frame(row = "bronze pin", column = "g6", to = 1L))
  expect_gt(answer$given$total, 3)
  expect_identical(proven_bound(table, answer), 3)
  expect_true(check(table, answer, strict = TRUE))
})

test_that("a repair takes weights by name or by place, for each kind of item", {
  weights <- c(g4 = 3, g3 = 1, g2 = 1 / 3, g1 = 2)
  answer <- repair(ring, weights = weights, exact = TRUE, prove = TRUE, explain = TRUE)
  expect_identical(answer[c("dropped", "dropped_weight")], list(dropped = "g2", dropped_weight = 1 / 3))
  expect_setequal(answer$explanations$g2$rows, rownames(ring))
  expect_identical(proven_bound(ring, answer, weights), 1 / 3)

  answer <- repair(ring, drop = "columns", weights = c(5, 5, 5, 0.5), exact = TRUE)
  expect_identical(answer$dropped, "bead")
  expect_identical(colnames(ring)[answer$permutation], answer$order)
  expect_output(print(answer), "bead")

  for (class in c("interval", "unit", "chordal")) {
    weights <- c(a = 2, b = 2, c = 1, d = 2)
    answer <- repair(square, drop = "vertices", graph_class = class, weights = weights, explain = TRUE)
    expect_identical(answer$explanations$c$family, "hole")
    expect_true(check(square, answer, weights))
  }
})

test_that("a branching proof survives the way through R", {
  star <- lapply(1:6, function(leaf) c(7, leaf))
  answer <- repair(star, weights = rep(0.1, 6), exact = TRUE, prove = TRUE)
  expect_false(is.null(answer$branching))
  expect_true(check(star, answer, rep(0.1, 6), strict = TRUE))
})

test_that("the check refuses an answer that was changed, or is for other data", {
  expect_wrong <- function(...) expect_message(expect_false(check(...)), "^Wrong: ")
  answer <- c1p(graves)
  expect_wrong(ring, answer)
  expect_wrong(graves, answer, telomeres = "g2")
  answer$order <- colnames(graves)
  expect_wrong(graves, answer)
  expect_error(print(answer), "the answer is wrong")

  answer <- repair(ring, exact = TRUE)
  expect_message(expect_false(check(ring, answer, strict = TRUE)), "Not proven: lower_bound")
  expect_wrong(ring, answer, weights = rep(2, 4))
  answer$dropped <- setdiff(rownames(ring), answer$dropped)[1]
  expect_wrong(ring, answer)
  expect_error(proven_bound(ring, answer), "the answer is wrong")
  expect_error(proven_bound(ring, c1p(ring)), "only a fit or a repair")
  expect_error(check(ring, "answer.json"), "readLines")
  expect_true(check(t(ring), c1p(t(ring), transpose = TRUE)))
})

test_that("an answer can be saved, and damage inside it is an error", {
  answer <- unserialize(serialize(c1p(graves), NULL))
  expect_output(print(answer), "Yes")
  attr(answer, "data")$ones$entries <- 0L
  expect_error(print(answer), "damaged")
})

# No exact search ends soon on this.
hard <- outer(1:150, 1:80, function(row, column) (row * row * column + column^3 + row) %% 97 < 9)

test_that("a time limit gives the best answer so far", {
  answer <- repair(hard, exact = TRUE, time_limit = 0.2)
  expect_false(answer$optimal)
  expect_true(check(hard, answer))
})

test_that("an interrupt ends a search, and reaches the caller", {
  skip_on_os("windows")
  system(paste("(sleep 1; kill -INT", Sys.getpid(), ")"), wait = FALSE)
  expect_identical(tryCatch(repair(hard, exact = TRUE), interrupt = function(it) "stopped"), "stopped")
  expect_true(c1p(graves)$holds)
})
