example <- function(name) system.file("extdata", name, package = "lbcert", mustWork = TRUE)

# The only orders are axe, bead, comb, dish and its mirror image.
graves <- rbind(g1 = c(0, 1, 0, 1), g2 = c(1, 0, 0, 1), g3 = c(1, 0, 1, 0))
colnames(graves) <- c("comb", "axe", "dish", "bead")
ring <- rbind(graves, g4 = c(0, 1, 1, 0))
square <- data.frame(from = c("a", "b", "c", "d"), to = c("b", "c", "d", "a"))

expect_order <- function(order, wanted) {
  testthat::expect_identical(if (order[1] == wanted[1]) order else rev(order), wanted)
}

file_with <- function(lines, extension) {
  path <- tempfile(fileext = extension)
  writeLines(lines, path, useBytes = TRUE)
  path
}
