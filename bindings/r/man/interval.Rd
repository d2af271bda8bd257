\name{interval}
\alias{interval}
\alias{unit_interval}
\alias{chordal}
\title{Is It an Interval Graph, or a Chordal Graph?}
\description{
\code{interval} finds an interval for each vertex, such that two meet exactly if their vertices are
joined. \code{unit_interval} finds intervals of equal length. \code{chordal} tests that every cycle of
four or more vertices has a chord. A no comes with a forbidden subgraph.
}
\usage{
interval(x, vertices = NULL, smallest = FALSE, time_limit = Inf)
unit_interval(x, vertices = NULL, smallest = FALSE, time_limit = Inf)
chordal(x, vertices = NULL, smallest = FALSE, time_limit = Inf)
}
\arguments{
\item{x}{A graph, in any form that \link{lbcert} lists.}
\item{vertices}{Every vertex, so that those without an edge are included. For an adjacency matrix, names
for its vertices.}
\item{smallest}{Whether a no should search for the subgraph with the fewest vertices.}
\item{time_limit}{The seconds after which that search gives the smallest so far.}
}
\value{
An \link{lbcert_answer}, with those of these elements that apply.
\item{holds}{\code{TRUE} for a yes.}
\item{intervals}{A data frame of \code{vertex}, \code{left} and \code{right}. Both ends belong to the
interval.}
\item{elimination}{For a chordal graph, every vertex, such that each one's later neighbours are all
joined.}
\item{cliques}{For a chordal graph, a list of the maximal cliques.}
\item{obstruction}{For a no, a list of the subgraph's \code{vertices} and its \code{family}:
\code{"hole"}, \code{"long-claw"}, \code{"umbrella"}, \code{"net"}, \code{"tent"} or \code{"claw"}.}
\item{lower_bound, optimal}{With \code{smallest}, the vertices that any such subgraph has, and whether
this one is proven the smallest.}
}
\examples{
met <- data.frame(from = c("a", "b", "c"), to = c("b", "c", "d"))
interval(met)$intervals
plot(interval(met))

chordal(rbind(met, c("d", "a")))$obstruction
}
