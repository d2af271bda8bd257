# The benchmarks. docs/performance.md has their method and figures.
#
#   make bench           the race against the release, OGDF and igraph; RACE=WORD picks rows
#   make bench-growth    instructions at ten times the size; GROWTH=--quick for smaller inputs
#   make bench-memory    workspace bounds and high-water marks
#   make bench-command   the command against the library call
#
# bindings/python/rules.mk adds bench-python, bench-fit and bench-repair, and bindings/r/rules.mk bench-r.

.PHONY: bench bench-growth bench-memory bench-command

BENCH = $(BUILD)/bench
RELEASE = fc22ebc
RELEASED = $(BENCH)/$(RELEASE).a
OGDF = $(abspath $(BENCH))/ogdf
BENCH_CXX = $(CXX) -std=c++17 -O2 -g -DNDEBUG -Wall -Wextra -Werror -Iinclude
BENCH_HEADERS = $(wildcard benches/*.hpp) include/lbcert.h

$(OGDF)/lib/libOGDF.so:
	python3 -m pip download --quiet --no-deps --dest $(BENCH)/wheel ogdf-wheel==2025.10
	python3 -m zipfile --extract $(BENCH)/wheel/*.whl $(BENCH)/wheel
	rm -rf $(OGDF) && mv $(BENCH)/wheel/*.data/data $(OGDF) && rm -rf $(BENCH)/wheel

# The release's library from the history, renamed so that one program can hold both.
$(RELEASED):
	rm -rf $(BENCH)/release && mkdir -p $(BENCH)/release
	git archive $(RELEASE) | tar -x -C $(BENCH)/release
	$(MAKE) -C $(BENCH)/release CARGO_TARGET_DIR=target SHARED=no
	cd $(BENCH)/release/target/capi/c && sed 's/lbcert_\(.*\)/& released_\1/' exports.txt >names && \
	    objcopy --redefine-syms=names liblbcert.a $(abspath $@)

$(BENCH)/race: benches/race.cpp $(BENCH_HEADERS) $(ARCHIVE) $(RELEASED) $(OGDF)/lib/libOGDF.so
	pkg-config --exists igraph || { sudo=$$([ $$(id -u) = 0 ] || echo sudo); \
	    $$sudo apt-get update && $$sudo apt-get install -y libigraph-dev pkg-config; }
	$(BENCH_CXX) -isystem $(OGDF)/include -isystem $(OGDF)/include/ogdf-release \
	    $$(pkg-config --cflags-only-I igraph | sed 's/-I/-isystem /g') $< $(ARCHIVE) $(RELEASED) -o $@ \
	    -L$(OGDF)/lib -Wl,-rpath,$(OGDF)/lib,--disable-new-dtags -lOGDF -lCOIN -ligraph

$(BENCH)/once: benches/once.cpp $(BENCH_HEADERS) $(ARCHIVE)
	@mkdir -p $(BENCH)
	$(BENCH_CXX) $< $(ARCHIVE) -o $@

bench: $(BENCH)/race
	$< '$(RACE)'

bench-growth: $(BENCH)/once
	python3 benches/growth.py $< $(GROWTH)

bench-memory: $(BENCH)/once
	python3 benches/growth.py $< --memory

bench-command:
	$(CARGO) build --locked --release
	python3 benches/command.py $(CARGO_TARGET_DIR)/release/lbcert
