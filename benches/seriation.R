# fit() against the package seriation, on the graves of Münsingen-Rain, which that package holds.
# docs/performance.md has the figures. It fails if a method of seriation finds an order of fewer gaps or
# flips than fit() does for that cost.

data("Munsingen", package = "seriation")
turns <- 5

# The graves are ordered, so they are the columns. Hodson's own order is that of the data.
finds <- t(Munsingen)
colnames(finds) <- seq_len(ncol(finds))
rownames(finds) <- seq_len(nrow(finds))

by_seriation <- function(method) {
  function(x) seriation::get_order(seriation::seriate(t(x), method), 1)
}
by_distance <- function(method) {
  function(x) seriation::get_order(seriation::seriate(stats::dist(t(x), "binary"), method))
}
by_fit <- function(cost) function(x) lbcert::fit(x, cost = cost)$permutation

methods <- c(
  list("`fit`, gaps" = by_fit("gaps"), "`fit`, flips" = by_fit("flips")),
  sapply(intersect(c("CA", "PCA", "BEA_TSP"), seriation::list_seriation_methods("matrix")), by_seriation),
  sapply(c("Spectral", "OLO", "TSP", "QAP_2SUM", "ARSA"), by_distance)
)

# These are counted here, so that lbcert does not judge its own orders.
gaps <- function(row) diff(range(which(row > 0))) + 1 - sum(row > 0)
flips <- function(row) {
  gain <- cumsum(c(0, ifelse(row > 0, 1, -1)))
  sum(row > 0) - max(gain - cummin(gain))
}

score <- function(order, seconds = NA) {
  x <- finds[, order]
  agreement <- abs(stats::cor(order, seq_along(order), method = "spearman"))
  c(gaps = sum(apply(x, 1, gaps)), flips = sum(apply(x, 1, flips)), agreement = agreement, seconds = seconds)
}

# Every method gets the same shuffles of both axes, and its median counts.
measure <- function(method) {
  scores <- sapply(seq_len(turns), function(turn) {
    set.seed(turn)
    shuffle <- sample(ncol(finds))
    x <- finds[sample(nrow(finds)), shuffle]
    seconds <- system.time(order <- method(x))[["elapsed"]]
    score(shuffle[order], seconds)
  })
  apply(scores, 1, stats::median)
}

results <- rbind(t(sapply(methods, measure)), "Hodson's order" = score(seq_len(ncol(finds))))
cat("seriation", format(utils::packageVersion("seriation")), "\n\n")
cat("| method | gaps | flips | correlation with Hodson's order | seconds |\n|---|--:|--:|--:|--:|\n")
cat(sprintf(
  "| %s | %.0f | %.0f | %.2f | %.3f |\n",
  rownames(results), results[, 1], results[, 2], results[, 3], results[, 4]
), sep = "")
stopifnot(results[1, "gaps"] == min(results[, "gaps"]), results[2, "flips"] == min(results[, "flips"]))
