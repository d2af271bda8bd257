\name{fit}
\alias{fit}
\title{The Best Order for Noisy Data}
\description{
Keeps every row, and searches for the order of the columns that is closest to having each row's ones
together. A cell that is \code{NA} counts as 0 or 1, whichever costs less.
}
\usage{
fit(x, columns = NULL, transpose = FALSE, cost = "flips", weights = NULL,
    exact = FALSE, prove = FALSE, given = NULL, effort = 10, seed = 0,
    time_limit = Inf)
}
\arguments{
\item{x}{A table, in any form that \link{lbcert} lists.}
\item{columns, transpose}{As for \code{\link{c1p}}.}
\item{cost}{\code{"flips"} counts the cells to change. \code{"gaps"} counts the zeros between each row's
first and last one, which suits data with many missing ones and few false ones, such as finds in graves.}
\item{weights}{What each row's cost is multiplied by: a number for every row, by name or in order.}
\item{exact}{Whether to try to prove the order the cheapest, which suits few distinct columns.}
\item{prove}{Whether to add a lower bound that \code{\link{check}} verifies.}
\item{given}{An order of your own, with every column once. It is scored, and the order found never
costs more.}
\item{effort}{How long to search, in units that grow with the table. 0 gives the first order found.}
\item{seed}{Varies the search. One seed gives one answer, and R's own random numbers are not used.}
\item{time_limit}{The seconds after which the search gives its best order so far.}
}
\value{
An \link{lbcert_answer}.
\item{order}{Every column, from left to right.}
\item{cost, total}{The kind of cost, and its weighted sum over the rows.}
\item{changes}{For flips, a data frame with the \code{row} and \code{column} of each wrong cell, and what
it should change \code{to}.}
\item{segments}{The lengths of the stretches of the order that the data hold together. They could come in
any order, and each could be reversed.}
\item{lower_bound, optimal}{What no order can undercut, which is 0 without \code{exact} or \code{prove},
and whether the total meets it.}
\item{packing}{With \code{prove}, the proof: a list of submatrices, each with its \code{tucker} and its
\code{share} of the bound.}
\item{given}{With \code{given}, that \code{order} and its \code{total}.}
}
\examples{
finds <- as.matrix(read(system.file("extdata", "graves.csv", package = "lbcert")))
best <- fit(finds, prove = TRUE, effort = 1)
best$total
best$changes
finds[best$row_order, best$order]
plot(best)
}
