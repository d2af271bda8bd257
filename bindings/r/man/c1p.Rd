\name{c1p}
\alias{c1p}
\alias{circular}
\alias{tree}
\alias{conflicts}
\title{Is There a Perfect Order of the Columns?}
\description{
\code{c1p} finds an order of the columns in which each row's ones are consecutive, or proves that there is
none. \code{circular} does so round a circle. \code{tree} describes and counts all such orders.
\code{conflicts} finds every group of rows that has no order.
}
\usage{
c1p(x, columns = NULL, transpose = FALSE, smallest = FALSE, time_limit = Inf)
circular(x, columns = NULL, transpose = FALSE)
tree(x, columns = NULL, transpose = FALSE, circular = FALSE, rings = FALSE,
     telomeres = NULL)
conflicts(x, columns = NULL, transpose = FALSE, circular = FALSE, rings = FALSE,
          telomeres = NULL)
}
\arguments{
\item{x}{A table, in any form that \link{lbcert} lists.}
\item{columns}{For a list of vectors, every column, so that unused ones appear in the order. For a
matrix, names for its columns.}
\item{transpose}{Whether to order the rows of \code{x} instead.}
\item{smallest}{Whether a no should search for the witness with the fewest rows.}
\item{time_limit}{The seconds after which that search gives the smallest so far.}
\item{circular}{Whether the columns lie on one circle.}
\item{rings}{Whether each set of columns that the rows connect is a circle of its own.}
\item{telomeres}{The rows that must lie at the end of a chromosome: their names, or \code{TRUE} or
\code{FALSE} for each row.}
}
\value{
An \link{lbcert_answer}, with those of these elements that apply.
\item{holds}{\code{TRUE} if there is an order.}
\item{order}{Every column, from left to right. For \code{conflicts} it suits all rows outside them.}
\item{tucker}{For a no, a part of the table that has no order, and from which nothing can be left
out. It is a list of its \code{family} (\code{"I"} to \code{"V"}), \code{rows} and \code{columns}. A
column \code{NA} is the end of a chromosome.}
\item{pivot}{For a no of \code{circular}, a column. \code{tucker} is meant with ones and zeros exchanged
in each row that has it. With \code{circular = TRUE} or \code{rings = TRUE} it is part of \code{tucker}.}
\item{lower_bound, optimal}{With \code{smallest}, the rows that any witness has, and whether this one is
proven the smallest.}
\item{conflicts}{A list with the \code{rows} and a \code{tucker} of each conflict.}
\item{orders}{For \code{tree}, the number of orders, as a string of digits. An order and its mirror image
count as two.}
\item{nodes, root}{The PQ-tree. A node has a \code{kind} and \code{children}. Those of a \code{"p"} may
come in any order, and those of a \code{"q"} as listed or reversed. A child, like \code{root}, is a column
if it is a string, and otherwise a place in \code{nodes}.}
}
\examples{
m <- rbind(g1 = c(0, 1, 0, 1), g2 = c(1, 0, 0, 1), g3 = c(1, 0, 1, 0))
colnames(m) <- c("comb", "axe", "dish", "bead")
m[, c1p(m)$order]
tree(m)$orders

m <- rbind(m, g4 = c(1, 1, 0, 0))
witness <- c1p(m)$tucker
m[witness$rows, witness$columns]
conflicts(m)
}
