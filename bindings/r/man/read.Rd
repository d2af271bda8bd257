\name{read}
\alias{read}
\alias{as.matrix.lbcert_data}
\alias{print.lbcert_data}
\title{Read a Table or a Graph from a File}
\description{
Reads CSV tables, workbooks, edge lists and every other format of the command \command{lbcert}, gzipped or
not. Where a file can be read in two ways it stops or warns. Its message then names a flag such as
\code{--label-columns 2}, which here is \code{label_columns = 2}. Most files need only \code{path}.
}
\usage{
read(path, weights = NULL, telomeres = FALSE, format = NULL, separator = NULL,
     encoding = NULL, header = NULL, row_labels = NULL, label_columns = NULL,
     ignore_column = NULL, sheet = NULL, skip = 0, no_limits = FALSE)
\method{as.matrix}{lbcert_data}(x, \dots)
}
\arguments{
\item{path}{The file.}
\item{weights}{A file with a name and a weight on each line, for \code{\link{fit}} and
\code{\link{repair}}.}
\item{telomeres}{Whether to read the rows that an \file{.acs} file marks with \code{T}.}
\item{format}{Such as \code{"table"}, \code{"pairs"}, \code{"sets"} or \code{"edges"}. An unknown name
gets the list of all.}
\item{separator}{\code{"comma"}, \code{"semicolon"}, \code{"tab"}, \code{"bar"} or \code{"space"}.}
\item{encoding}{Such as \code{"windows-1251"}.}
\item{header, row_labels}{Whether the first line, or the first field, holds names.}
\item{label_columns}{How many columns at the start describe the row.}
\item{ignore_column}{The names of columns to pass over.}
\item{sheet}{The name of a workbook's sheet.}
\item{skip}{How many lines to pass over first.}
\item{no_limits}{Whether to lift the limits on size.}
\item{x}{What \code{read} gave.}
\item{\dots}{Not used.}
}
\value{
A list of the \code{rows} and \code{columns}, or of the \code{vertices}, that any function here takes as
\code{x}. A file that can be a table or a graph, such as a list of pairs, is read as each function needs.

\code{as.matrix} gives the table as 0, 1 and \code{NA}, or the adjacency matrix of a graph. \code{x[i, j]}
indexes that matrix, and \code{x} itself cannot be changed.
}
\examples{
genes <- read(system.file("extdata", "genes.csv", package = "lbcert"))
genes
as.matrix(genes)[, repair(genes)$order]
}
