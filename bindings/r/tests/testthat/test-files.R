test_that("a file carries its labels, its weights and its name", {
  genes <- read(example("genes.csv"), weights = example("support.csv"))
  expect_identical(genes$rows[1:2], c("c1", "c2"))
  expect_identical(genes[1:2, ], as.matrix(genes)[1:2, ])
  expect_error(genes$rows <- NULL, "cannot be changed")
  expect_output(print(genes), "8 columns")
  expect_identical(c1p(genes)$tucker$family, "I")
  answer <- repair(genes, exact = TRUE)
  expect_identical(answer[c("dropped", "dropped_weight")], list(dropped = "c8", dropped_weight = 0.3))
  input <- jsonlite::parse_json(to_json(answer))$input
  expect_identical(basename(c(input$file, input$weights)), c("genes.csv", "support.csv"))
  expect_true(check(genes, to_json(answer)))
})

test_that("a file is read as each question needs", {
  pairs <- read(file_with(c("from,to", "a,b", "b,c", "c,d", "d,a"), ".csv"))
  expect_true(c1p(pairs)$holds)
  expect_false(chordal(pairs)$holds)
  net <- read(example("net.edges"))
  expect_identical(interval(net)$obstruction$family, "net")
  expect_identical(interval(as.matrix(net))$obstruction$family, "net")
  expect_error(c1p(net), "this is a graph")
  turned <- c1p(read(example("clusters.sets")), transpose = TRUE)
  expect_true(check(read(example("clusters.sets")), to_json(turned)))
})

test_that("workbooks, gzip and telomere marks are read", {
  expect_identical(sum(as.matrix(read(test_path("graves.xlsx")))), 6L)
  path <- tempfile(fileext = ".sets.gz")
  zipped <- gzfile(path, "w")
  writeLines(c("p: a b", "q: b c"), zipped)
  close(zipped)
  expect_order(c1p(read(path))$order, c("a", "b", "c"))
  ends <- read(file_with(c("1|1;s:1 2", "2|1;s:2 3", "3|1;s:3 4", "4|0.5;s:2 3 T"), ".acs"), telomeres = TRUE)
  answer <- repair(ends)
  expect_identical(answer$dropped_weight, 0.5)
  expect_true(check(ends, answer, strict = TRUE))
})

test_that("faults are the command's messages, and arguments settle them", {
  expect_error(read("absent.csv"), "there is no file \"absent.csv\"")
  path <- file_with(c("site,grave,axe,bead,notes", "north,g1,1,0,", "north,g2,1,1,robbed"), ".csv")
  expect_error(read(path), "line 2: found \"g1\".*--label-columns 2")
  expect_identical(read(path, label_columns = 2, ignore_column = "notes")$rows, c("g1", "g2"))
  expect_error(read(path, format = "excel"), "expected one of")
  expect_error(read(example("four.g6")), "several graphs")
})

test_that("a possible misreading is a warning, from the first call that it concerns", {
  expect_warning(twice <- read(file_with(c(",a,b", "p,1,0", "p,0,1"), ".csv")), "p")
  expect_silent(c1p(twice))
  expect_warning(c1p(read(example("graves.csv"))), "read as 0")
})
