# The C and C++ libraries. The command and the Rust crate need only Cargo.
#
#   make                      liblbcert and liblbcert_hosted, each static and shared
#   make install, uninstall   with PREFIX, LIBDIR, INCLUDEDIR and DESTDIR
#   make test                 the Rust, C and C++ tests and examples
#   make test-all             those, and test-header, test-python, test-r and test-web
#   make r-package, web       the R package and the page, in DIST; serve-web also serves the page
#   make header               regenerates the C headers from src/capi
#   make test-install         builds programs against an installed copy; needs pkg-config and CMake
#   make abi, abi-baseline    compares the ABI with packaging/abi, or records additions there
#
# To cross-compile, set RUST_TARGET, CC and CFLAGS. PROFILE=firmware optimises for size, and
# SHARED=no leaves out the shared libraries. HOSTED=no leaves out liblbcert_hosted. That is the
# default for a cross-compilation, whose target may have no heap.

PREFIX ?= /usr/local
LIBDIR = $(PREFIX)/lib
INCLUDEDIR = $(PREFIX)/include

CARGO ?= cargo
CARGO_TARGET_DIR ?= target
CARGO_FLAGS =
RUST_TARGET =
PROFILE = capi
SHARED = yes
DIST = dist
HOSTED = $(if $(RUST_TARGET),no,yes)
CFLAGS ?= -O2 -g
CXXFLAGS ?= -O1

VERSION := $(shell sed -n 's/^.define LBCERT_VERSION "\(.*\)"/\1/p' include/lbcert.h)
# It rises only if the ABI breaks.
SOVERSION = 0

CARGO_OUT = $(CARGO_TARGET_DIR)$(if $(RUST_TARGET),/$(RUST_TARGET))
BUILD = $(CARGO_OUT)/$(PROFILE)/c
ARCHIVE = $(BUILD)/liblbcert.a
HOSTED_ARCHIVE = $(BUILD)/liblbcert_hosted.a
HEADERS = $(wildcard include/*)
SOURCES := Cargo.toml Cargo.lock $(shell find src -path src/bin -prune -o -name '*.rs' -print)

# `shared_names` are those of the shared library $1: its file, its SONAME, and what a linker looks for.
# HOSTED_LIBS is what Rust's standard library needs of the system.
MACHINE := $(shell $(CC) -dumpmachine)
HOSTED_LIBS = -lpthread -ldl -lm
ifneq ($(findstring apple,$(MACHINE)),)
shared_names = lib$1.$(VERSION).dylib lib$1.$(SOVERSION).dylib lib$1.dylib
else ifneq ($(findstring mingw,$(MACHINE))$(findstring windows,$(MACHINE)),)
shared_names = lib$1-$(SOVERSION).dll lib$1-$(SOVERSION).dll lib$1.dll.a
HOSTED_LIBS = -lntdll -luserenv -lws2_32 -ldbghelp
EXE = .exe
else
shared_names = lib$1.so.$(VERSION) lib$1.so.$(SOVERSION) lib$1.so
endif
SHARED_FILE = $(word 1,$(call shared_names,lbcert))
SONAME = $(word 2,$(call shared_names,lbcert))
HOSTED_SHARED_FILE = $(word 1,$(call shared_names,lbcert_hosted))

export CARGO_TARGET_DIR
# Under `make -j`, Cargo would warn of a job server that it cannot reach.
RUN_CARGO = MAKEFLAGS= $(CARGO)
TOOLCHAIN = CC='$(CC)' CFLAGS='$(CFLAGS)' LDFLAGS='$(LDFLAGS)'

.PHONY: all install uninstall header test test-all rust-programs test-rust test-integration test-units
.PHONY: test-header clean
.DELETE_ON_ERROR:
.SUFFIXES:

all: $(ARCHIVE) $(if $(filter yes,$(SHARED)),$(BUILD)/$(SHARED_FILE))
ifeq ($(HOSTED),yes)
all: $(HOSTED_ARCHIVE) $(if $(filter yes,$(SHARED)),$(BUILD)/$(HOSTED_SHARED_FILE))
endif

# Rust's archive of the profile $1 with the features $2. It is copied, so that it is newer than the
# sources even when Cargo has nothing to do. Then `sudo make install` needs no Cargo.
define unsealed
	$(RUN_CARGO) rustc --locked --lib --crate-type staticlib --profile $1 \
	    --no-default-features --features $2 \
	    $(if $(RUST_TARGET),--target $(RUST_TARGET)) $(CARGO_FLAGS)
	@mkdir -p $(BUILD)
	cp $(CARGO_OUT)/$1/liblbcert.a $@
endef
list_functions = mkdir -p $(BUILD) && sh packaging/functions.sh $@ $^

$(BUILD)/unsealed.a: $(SOURCES)
	$(call unsealed,$(PROFILE),'capi panic-handler')

ifdef FOR_TESTS
$(BUILD)/hosted-unsealed.a: $(SOURCES) | rust-programs
	@mkdir -p $(BUILD)
	cp $(CARGO_OUT)/debug/examples/libhosted.a $@
else
$(BUILD)/hosted-unsealed.a: $(SOURCES)
	$(call unsealed,release,hosted)
endif

$(BUILD)/exports.txt: include/lbcert.h
	$(list_functions)

$(BUILD)/hosted-exports.txt: include/lbcert.h include/lbcert_hosted.h
	$(list_functions)

$(ARCHIVE): $(BUILD)/unsealed.a $(BUILD)/exports.txt packaging/seal.sh
	$(TOOLCHAIN) sh packaging/seal.sh $< $(BUILD)/exports.txt $@

$(HOSTED_ARCHIVE): $(BUILD)/hosted-unsealed.a $(BUILD)/hosted-exports.txt packaging/seal.sh
	$(TOOLCHAIN) sh packaging/seal.sh $< $(BUILD)/hosted-exports.txt $@

$(BUILD)/$(SHARED_FILE): $(ARCHIVE) packaging/link-shared.sh
	$(TOOLCHAIN) sh packaging/link-shared.sh $< $(BUILD)/exports.txt $(SONAME) $@

$(BUILD)/$(HOSTED_SHARED_FILE): $(HOSTED_ARCHIVE) packaging/link-shared.sh
	$(TOOLCHAIN) sh packaging/link-shared.sh $< $(BUILD)/hosted-exports.txt \
	    $(word 2,$(call shared_names,lbcert_hosted)) $@ $(HOSTED_LIBS)

LAYOUT = DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' LIBDIR='$(LIBDIR)' INCLUDEDIR='$(INCLUDEDIR)' \
    VERSION=$(VERSION) SHARED=$(SHARED) SHARED_NAMES='$(call shared_names,lbcert)' \
    HOSTED=$(HOSTED) HOSTED_LIBS='$(HOSTED_LIBS)'

install: all
	$(LAYOUT) $(TOOLCHAIN) sh packaging/install.sh install $(BUILD)

uninstall:
	$(LAYOUT) sh packaging/install.sh uninstall

header: export LBCERT_WRITE_HEADER = 1
header test-header:
	$(RUN_CARGO) test --locked --no-default-features --features header --test header \
	    --config profile.dev.opt-level=0

# Optimising the hosted library in full takes minutes. So here the C tests get the one that the Rust
# tests use, in a folder of its own. `make test-c` by itself tries the one that is installed.
test:
	@echo 'The first run takes some minutes. Each part prints its output when it has ended.'
	@$(MAKE) --no-print-directory -s -j3 $(if $(filter output-sync,$(.FEATURES)),-O) \
	    FOR_TESTS=yes BUILD=$(CARGO_OUT)/debug/c CFLAGS='$(CFLAGS) -O0' CXXFLAGS='$(CXXFLAGS) -O0' \
	    test-rust test-c test-c++ test-linking
	@$(if $(filter test-all,$(MAKECMDGOALS)),, \
	    echo 'skipped: the tests of the generated headers, Python, R and the page, which `make test-all` adds')

test-all: test test-header test-python test-r test-web

cargo_for_tests = $(RUN_CARGO) $1 --locked --features bumpalo,hosted $(CARGO_FLAGS)

rust-programs:
	$(call cargo_for_tests,build --test '*' --examples --bins)

test-rust: test-integration test-units

test-integration: rust-programs
	$(call cargo_for_tests,test --test '*')

# The unit tests compile the whole library once more, and are too few to repay optimising it.
test-units: rust-programs
	$(call cargo_for_tests,test --doc)
	$(call cargo_for_tests,test --lib --config profile.dev.opt-level=0)

clean:
	rm -rf $(BUILD)

include packaging/abi/rules.mk
include ffi-tests/rules.mk
-include bindings/python/rules.mk
-include bindings/r/rules.mk
-include bindings/web/rules.mk
-include benches/rules.mk
