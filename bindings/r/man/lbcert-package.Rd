\name{lbcert-package}
\alias{lbcert-package}
\alias{lbcert}
\docType{package}
\title{Consecutive Ones, Seriation and Interval Graphs, with Proofs}
\description{
Can the columns of a table be ordered so that each row's ones are together? Is a graph the
intersection graph of intervals? A yes comes with the order or the intervals, and a no with a small part
of the data that proves it.

For real data, which nearly always gets a no, start with \code{\link{fit}}. \code{\link{c1p}} and
\code{\link{interval}} are the tests, \code{\link{repair}} finds what to drop, and \code{\link{check}}
verifies any answer. \link{lbcert_answer} describes what all answers share.
}
\section{Tables}{
It is the \emph{columns} that are ordered. To order the rows, give \code{transpose = TRUE}. The "rows"
and "columns" of the answer, of \code{weights} and of \code{given} are then those of the transpose.
\itemize{
\item In a matrix, a data frame, a two-way \code{\link{table}} or a matrix of the package \pkg{Matrix},
any number but 0 is a one, and so is \code{TRUE}. Only \code{fit} allows \code{NA}.
\item In a list of vectors, each element is a row, and holds the names or numbers of its columns.
\item \code{\link{read}} gives the table in a file.
}
}
\section{Graphs}{
Loops and repeated edges are ignored. A graph is one of these:
\itemize{
\item an undirected \pkg{igraph} graph;
\item a data frame or a character matrix of two columns, with an edge in each row;
\item a symmetric matrix or data frame, dense or sparse, in which any number but 0 is an edge;
\item a named list with the neighbours of each vertex, in which an edge may be listed from one end;
\item what \code{\link{read}} gives.
}
}
\section{Names}{
Answers use the names of the input, which must be distinct and not empty. Where the input has none,
they use the numbers of its rows, columns or vertices.
}
\section{Long searches}{
\code{time_limit} ends a search with the best answer so far, whose bounds are true even then. An
interrupt ends it with no answer. Neither cuts short the explanations of a repair or the proof of a fit.
If the system refuses memory during a call, R itself may be ended.
}
\examples{
graves <- list(g1 = c("axe", "bead"), g2 = c("comb", "bead"), g3 = c("comb", "dish"))
c1p(graves)$order

graves$g4 <- c("axe", "comb")
c1p(graves)
}
