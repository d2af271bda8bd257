CARGO ?= cargo

.PHONY: header

header:
	LBCERT_WRITE_HEADER=1 $(CARGO) test --no-default-features --features header --test header
