# The cases that every door must answer alike. Their file says what each answer means.

ask <- function(problem, x, size, weights, genome) {
  labels <- seq_len(size) - 1L
  with_genome <- function(call, ...) do.call(call, c(list(x, columns = labels, ...), genome))
  switch(problem,
    tree = , conflicts = with_genome(problem),
    repair = , exact = with_genome(repair, weights = weights, exact = problem == "exact", explain = TRUE),
    flips = , gaps = fit(x, labels, weights = weights, cost = problem, exact = TRUE, effort = 1),
    do.call(sub("-", "_", problem), list(x, labels))
  )
}

number_of <- function(problem, answer) {
  switch(problem,
    tree = if (answer$holds) answer$orders else 0,
    conflicts = length(answer$conflicts),
    repair = , exact = answer$dropped_weight,
    flips = , gaps = answer$total,
    answer$holds
  )
}

cases <- strsplit(grep("^[a-z]", readLines(test_path("cases.txt")), value = TRUE), " ")
stopifnot(length(cases) > 30)

for (case in cases) {
  test_that(paste(case[1], case[2]), {
    grDevices::pdf(NULL)
    on.exit(grDevices::dev.off())
    lists <- if (case[4] != "-") strsplit(case[4], ",")[[1]] else character()
    x <- lapply(strsplit(sub("T", "", lists), ""), as.integer)
    if (case[1] == "graph") x <- as.data.frame(matrix(as.integer(unlist(x)), ncol = 2, byrow = TRUE))
    weights <- if (case[5] != "-") as.numeric(strsplit(case[5], ",")[[1]])
    marks <- if (any(grepl("T", lists))) grepl("T", lists)
    genome <- list(circular = case[1] == "circle", rings = case[1] == "rings", telomeres = marks)
    labels <- list(seq_len(case[3]) - 1L)
    names(labels) <- if (case[1] == "graph") "vertices" else "columns"

    for (pair in strsplit(case[-(1:5)], "=")) {
      problem <- sub("genome-", "", pair[1])
      # A column in no row gets a warning on a circle.
      answer <- suppressWarnings(ask(problem, x, as.integer(case[3]), weights, genome))
      expect_identical(as.numeric(number_of(problem, answer)), as.numeric(pair[2]), label = problem)
      for (form in list(answer, to_json(answer))) {
        expect_true(do.call(check, c(list(x, form, weights, telomeres = marks), labels)))
      }
      expect_output(print(answer))
      expect_match(to_svg(answer), "^<svg")
      expect_identical(plot(answer), answer)
    }
  })
}
