\name{lbcert_answer}
\alias{lbcert_answer}
\alias{print.lbcert_answer}
\alias{plot.lbcert_answer}
\alias{to_json}
\alias{to_svg}
\title{Print, Draw and Save an Answer}
\description{
An answer is a list, whose \code{problem} names the question. One that has an \code{order} also has these:
\describe{
\item{\code{permutation}}{The places of the order's columns in the input, so that
\code{x[, answer$permutation]} is \code{x[, answer$order]}.}
\item{\code{row_order}}{The rows, sorted by the middle of their ones in that order.}
}
So the sorted table is \code{x[answer$row_order, answer$order]}. After \code{transpose = TRUE} it is the rows
of \code{x} that were ordered, and it is \code{x[answer$order, answer$row_order]}.

An answer keeps a copy of its input, so it can be saved with \code{\link{saveRDS}} and shown later.
}
\usage{
\method{print}{lbcert_answer}(x, full = FALSE, \dots)
\method{plot}{lbcert_answer}(x, main = NULL, \dots)
to_json(answer)
to_svg(answer, title = TRUE)
}
\arguments{
\item{x, answer}{An answer.}
\item{full}{Whether long lists are printed whole.}
\item{main}{A title in place of the usual one.}
\item{title}{Whether the picture has a title and a caption.}
\item{\dots}{For \code{plot}, further arguments of \code{\link[graphics]{title}}.}
}
\details{
\code{plot} draws ones in blue, ones that are stray, dropped or in conflict in orange, missing ones in
yellow, and \code{NA} in grey. For a no it draws the witness alone.

\code{print}, \code{to_json} and \code{to_svg} check the answer first, and give what the command
\command{lbcert} would. Where the text advises \code{--prove} or \code{lbcert fit}, read \code{prove = TRUE}
or \code{fit()}. \command{lbcert check} accepts the certificate for any file with the same names and
cells, such as one that \code{\link[utils]{write.csv}} makes of a matrix with names. Spaces round a name
in a file are not part of it.
}
\value{
\code{to_json} gives the certificate as a string, and \code{to_svg} the command's picture. Save either with
\code{\link{writeLines}}. \code{print} and \code{plot} give \code{x}, invisibly.
}
\examples{
answer <- c1p(list(g1 = c("axe", "bead"), g2 = c("comb", "bead")))
answer
plot(answer)
cat(to_json(answer))
}
