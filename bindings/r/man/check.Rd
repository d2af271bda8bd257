\name{check}
\alias{check}
\alias{proven_bound}
\title{Verify an Answer}
\description{
\code{check} says whether an answer, yes or no, is proven for the data. It runs no solver.
\code{proven_bound} checks a fit or a repair, and gives the lower bound that its proofs show.
}
\usage{
check(x, answer, weights = NULL, strict = FALSE, columns = NULL,
      vertices = NULL, telomeres = NULL)
proven_bound(x, answer, weights = NULL, columns = NULL, vertices = NULL,
             telomeres = NULL)
}
\arguments{
\item{x}{The table or graph. It is transposed if it was so for the answer.}
\item{answer}{An \link{lbcert_answer}, which you may have changed. It may also be the text of a
certificate, from \code{\link{to_json}} or from the command \command{lbcert}.}
\item{weights, columns, vertices, telomeres}{Those that the answer was made with.}
\item{strict}{Whether \code{lower_bound} and \code{optimal} must be proven too. Otherwise they are passed
over.}
}
\details{
It leaves unverified that a tree allows every valid order, and that a conflict is one whole group. It
does not read \code{permutation} and \code{row_order}.
}
\value{
\code{check} gives \code{TRUE}, or \code{FALSE} with a message that says why. \code{proven_bound} gives a
number, and raises an error for a wrong answer.
}
\examples{
sets <- list(c("a", "b"), c("b", "c"))
answer <- c1p(sets)
check(sets, answer)

answer$order <- c("b", "a", "c")
check(sets, answer)

sets[[3]] <- c("c", "a")
proven_bound(sets, repair(sets, prove = TRUE))
}
