\name{repair}
\alias{repair}
\title{Rows, Columns or Vertices to Drop}
\description{
Drops rows or columns until the rest of a table has a perfect order, or vertices until the rest of a graph
is of a class. Without \code{exact} the repair is a quick one, and a lighter one may exist.
}
\usage{
repair(x, columns = NULL, transpose = FALSE, drop = "rows", weights = NULL,
       exact = FALSE, prove = FALSE, explain = FALSE, time_limit = Inf,
       circular = FALSE, rings = FALSE, telomeres = NULL,
       vertices = NULL, graph_class = NULL)
}
\arguments{
\item{x}{A table, or for \code{drop = "vertices"} a graph, in any form that \link{lbcert} lists.}
\item{columns, transpose}{As for \code{\link{c1p}}.}
\item{drop}{The \emph{items} that may go: \code{"rows"}, \code{"columns"} or \code{"vertices"}.}
\item{weights}{A number for every item, by name or in order. By default each weighs 1, or what its file
says.}
\item{exact}{Whether to search for the least total weight, which can take very long.}
\item{prove}{Whether to add proofs of a lower bound, which \code{\link{check}} verifies.}
\item{explain}{Whether to give a reason for each dropped item.}
\item{time_limit}{The seconds after which a search gives its best repair so far.}
\item{circular, rings, telomeres}{For rows, as for \code{\link{tree}}.}
\item{vertices}{As for \code{\link{interval}}.}
\item{graph_class}{For vertices: \code{"interval"}, which is the default, \code{"unit"} or
\code{"chordal"}.}
}
\value{
An \link{lbcert_answer}, with those of these elements that apply.
\item{dropped, dropped_weight}{The items that go, and their total weight.}
\item{order}{For a table, an order of the columns that stay.}
\item{regions, rings}{That order as a list of the stretches that kept rows hold together, and the places
of those that close a ring.}
\item{intervals, elimination, cliques}{For the rest of a graph, as from \code{\link{interval}}.}
\item{explanations}{With \code{explain}, a list by dropped item. Each is a \code{tucker} or an
\code{obstruction} in which nothing else is dropped.}
\item{lower_bound, optimal}{With \code{exact} or \code{prove}, what no repair can undercut, and whether this
one meets it.}
\item{packing, branching}{With \code{prove}, the proofs. \code{\link{proven_bound}} says how much they
show.}
}
\examples{
sets <- list(p = c("a", "b"), q = c("b", "c"), r = c("c", "a"))
best <- repair(sets, weights = c(p = 2, q = 0.5, r = 1), exact = TRUE, explain = TRUE)
best$dropped
best$explanations$q

square <- data.frame(from = 1:4, to = c(2:4, 1))
repair(square, drop = "vertices")
}
