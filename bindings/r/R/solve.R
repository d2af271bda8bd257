# The questions. Each makes its input into data, and a request of its arguments.

answer <- function(request, data, files = list(), time_limit = Inf) {
  decode(run(c(request, json = TRUE), data, files, time_limit)$answer, data)
}

test <- function(problem, data, smallest, time_limit) {
  request <- list(problem = problem, smallest = flag(smallest))
  answer(request, data, time_limit = seconds(time_limit, smallest))
}

c1p <- function(x, columns = NULL, transpose = FALSE, smallest = FALSE, time_limit = Inf) {
  test("c1p", as_data(x, "c1p", columns, transpose), smallest, time_limit)
}

circular <- function(x, columns = NULL, transpose = FALSE) {
  answer(list(problem = "circular"), as_data(x, "circular", columns, transpose))
}

interval <- function(x, vertices = NULL, smallest = FALSE, time_limit = Inf) {
  test("interval", as_data(x, "interval", vertices), smallest, time_limit)
}

unit_interval <- function(x, vertices = NULL, smallest = FALSE, time_limit = Inf) {
  test("unit-interval", as_data(x, "unit-interval", vertices), smallest, time_limit)
}

chordal <- function(x, vertices = NULL, smallest = FALSE, time_limit = Inf) {
  test("chordal", as_data(x, "chordal", vertices), smallest, time_limit)
}

genome <- function(data, circular, rings) {
  list(circular = flag(circular), rings = flag(rings), telomeres = !is.null(data$marks))
}

tree <- function(x, columns = NULL, transpose = FALSE, circular = FALSE, rings = FALSE,
                 telomeres = NULL) {
  data <- as_data(x, "tree", columns, transpose, telomeres = telomeres)
  answer(c(list(problem = "tree", list = 1), genome(data, circular, rings)), data)
}

conflicts <- function(x, columns = NULL, transpose = FALSE, circular = FALSE, rings = FALSE,
                      telomeres = NULL) {
  data <- as_data(x, "conflicts", columns, transpose, telomeres = telomeres)
  answer(c(list(problem = "conflicts"), genome(data, circular, rings)), data)
}

fit <- function(x, columns = NULL, transpose = FALSE, cost = "flips", weights = NULL, exact = FALSE,
                prove = FALSE, given = NULL, effort = 10, seed = 0, time_limit = Inf) {
  data <- as_data(x, "fit", columns, transpose, weights)
  request <- list(
    problem = "fit", cost = one_of(cost, c("flips", "gaps")), exact = flag(exact),
    prove = flag(prove), effort = whole_number(effort, 2^32 - 1), seed = whole_number(seed, 2^53)
  )
  files <- list()
  if (!is.null(given)) {
    keys <- data$column_keys[permutation_of(given, data$column_keys, "`given`", "column")]
    # The order is passed as a file with a name on each line.
    odd <- grep("^\\s|\\s$|[\r\n]", keys, value = TRUE)
    if (length(odd) > 0) fail("`given` cannot hold the name ", quoted(odd[1]), "; trimws() tidies names")
    files$given <- as_file(paste0(keys, "\n", collapse = ""))
    request$given <- "given"
  }
  answer(request, data, files, seconds(time_limit, TRUE))
}

repair <- function(x, columns = NULL, transpose = FALSE, drop = "rows", weights = NULL,
                   exact = FALSE, prove = FALSE, explain = FALSE, time_limit = Inf,
                   circular = FALSE, rings = FALSE, telomeres = NULL,
                   vertices = NULL, graph_class = NULL) {
  problems <- c(rows = "repair", columns = "drop-columns", vertices = "drop-vertices")
  problem <- problems[[one_of(drop, names(problems))]]
  if (!is.null(graph_class) && drop != "vertices") fail("`graph_class` needs drop = \"vertices\"")
  labels <- labels_for(problem, columns, vertices)
  data <- as_data(x, problem, labels, transpose, weights, telomeres)
  request <- list(
    problem = problem, exact = flag(exact), prove = flag(prove), explain = flag(explain),
    class = if (!is.null(graph_class)) one_of(graph_class, c("interval", "unit", "chordal"))
  )
  time_limit <- seconds(time_limit, exact || prove)
  answer(c(request, genome(data, circular, rings)), data, time_limit = time_limit)
}

labels_for <- function(problem, columns, vertices) {
  if (problem %in% graph_problems) {
    if (!is.null(columns)) fail("`columns` does not apply to a graph")
    vertices
  } else {
    if (!is.null(vertices)) fail("`vertices` does not apply to a table")
    columns
  }
}
