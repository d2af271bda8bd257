# The R package. Its tests and its benchmark use the tarball, as a user would.

R_BUILD = $(abspath $(CARGO_TARGET_DIR))/r
R_TARBALL = $(R_BUILD)/lbcert_$(VERSION).tar.gz
R_SOURCES := $(SOURCES) $(wildcard include/*.h examples/data/*) tests/cases.txt \
    $(shell find bindings/r -type f)

.PHONY: r-package test-r bench-r

r-package:
	CARGO='$(CARGO)' sh bindings/r/package.sh '$(DIST)'

$(R_TARBALL): $(R_SOURCES)
	CARGO='$(CARGO)' sh bindings/r/package.sh $(R_BUILD)

test-r:
	@if Rscript -e 'for (it in c("igraph", "jsonlite", "Matrix", "testthat")) loadNamespace(it)' \
	    >/dev/null 2>&1; then \
	    $(MAKE) --no-print-directory $(R_TARBALL) && sh bindings/r/check.sh $(R_TARBALL); \
	else \
	    echo 'skipped: the R tests, which need R with igraph, jsonlite, Matrix and testthat'; \
	    test -z "$$CI"; \
	fi

bench-r: $(R_TARBALL)
	mkdir -p $(R_BUILD)/library
	R CMD INSTALL --library=$(R_BUILD)/library $<
	R_LIBS=$(R_BUILD)/library Rscript benches/seriation.R
