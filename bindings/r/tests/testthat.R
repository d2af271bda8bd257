library(testthat)
library(lbcert)

test_check("lbcert")
