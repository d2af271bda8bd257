# The page. Building it needs only Rust, and serving it Python or any other server of files.

PORT = 8000
WEB_BUILD = $(abspath $(CARGO_TARGET_DIR))/page

.PHONY: web serve-web test-web

web:
	MAKEFLAGS= CARGO='$(CARGO)' CARGO_FLAGS='$(CARGO_FLAGS)' sh bindings/web/build.sh '$(DIST)/web'

serve-web: web
	@echo 'Open http://localhost:$(PORT)/ in a browser. Ctrl-C ends the server.'
	@$(PYTHON) -m http.server --bind 127.0.0.1 --directory '$(DIST)/web' $(PORT)

# The tests compare the page with the command.
test-web:
	@if command -v npm >/dev/null && command -v "$${CHROMIUM:-chromium}" >/dev/null; then \
	    $(MAKE) --no-print-directory rust-programs bindings/web/node_modules && \
	    $(MAKE) --no-print-directory web DIST=$(WEB_BUILD) && \
	    PAGE=$(WEB_BUILD)/web LBCERT=$(abspath $(CARGO_OUT))/debug/lbcert \
	    npm --prefix bindings/web --silent test; \
	else \
	    echo 'skipped: the tests of the page, which need npm and Chromium'; \
	    test -z "$$CI"; \
	fi

bindings/web/node_modules: bindings/web/package-lock.json
	npm --prefix bindings/web --silent ci
	touch $@
