# The C and C++ library. The command and the Rust crate need only Cargo.
#
#   make                      the static and the shared library
#   make install, uninstall   with PREFIX, LIBDIR, INCLUDEDIR and DESTDIR
#   make test                 the Rust, C and C++ tests and examples
#   make header               regenerates include/lbcert.h from src/capi
#   make test-install         builds programs against an installed copy; needs pkg-config and CMake
#   make abi, abi-baseline    compares the ABI with packaging/abi, or records additions there
#
# To cross-compile, set RUST_TARGET, CC and CFLAGS. PROFILE=firmware optimises for size, and
# SHARED=no leaves out the shared library.

PREFIX ?= /usr/local
LIBDIR = $(PREFIX)/lib
INCLUDEDIR = $(PREFIX)/include

CARGO ?= cargo
CARGO_TARGET_DIR ?= target
CARGO_FLAGS =
RUST_TARGET =
PROFILE = capi
SHARED = yes
CFLAGS ?= -O2 -g
CXXFLAGS ?= -O1

VERSION := $(shell sed -n 's/^.define LBCERT_VERSION "\(.*\)"/\1/p' include/lbcert.h)
# It rises only if the ABI breaks.
SOVERSION = 0

CARGO_OUT = $(CARGO_TARGET_DIR)/$(if $(RUST_TARGET),$(RUST_TARGET)/)$(PROFILE)
BUILD = $(CARGO_OUT)/c
ARCHIVE = $(BUILD)/liblbcert.a
HEADERS = $(wildcard include/*)
SOURCES := Cargo.toml Cargo.lock $(shell find src -path src/bin -prune -o -name '*.rs' -print)

ifeq ($(shell uname -s),Darwin)
SHARED_LINK = liblbcert.dylib
SONAME = liblbcert.$(SOVERSION).dylib
SHARED_FILE = liblbcert.$(VERSION).dylib
else
SHARED_LINK = liblbcert.so
SONAME = $(SHARED_LINK).$(SOVERSION)
SHARED_FILE = $(SHARED_LINK).$(VERSION)
endif

export CARGO_TARGET_DIR
# Under `make -j`, Cargo would warn of a job server that it cannot reach.
RUN_CARGO = MAKEFLAGS= $(CARGO)
TOOLCHAIN = CC='$(CC)' CFLAGS='$(CFLAGS)' LDFLAGS='$(LDFLAGS)'

.PHONY: all install uninstall header test test-rust clean
.DELETE_ON_ERROR:
.SUFFIXES:

all: $(ARCHIVE) $(if $(filter yes,$(SHARED)),$(BUILD)/$(SHARED_FILE))

# A copy, so that it is newer than the sources even when Cargo has nothing to do. Then
# `sudo make install` needs no Cargo.
$(BUILD)/unsealed.a: $(SOURCES)
	$(RUN_CARGO) rustc --locked --lib --crate-type staticlib --profile $(PROFILE) \
	    --no-default-features --features capi,panic-handler \
	    $(if $(RUST_TARGET),--target $(RUST_TARGET)) $(CARGO_FLAGS)
	@mkdir -p $(BUILD)
	cp $(CARGO_OUT)/liblbcert.a $@

$(BUILD)/exports.txt: include/lbcert.h
	@mkdir -p $(BUILD)
	sed -n 's/^[a-z].*[ *]\(lbcert_[a-z0-9_]*\)(.*/\1/p' $< > $@

$(ARCHIVE): $(BUILD)/unsealed.a $(BUILD)/exports.txt packaging/seal.sh
	$(TOOLCHAIN) sh packaging/seal.sh $(BUILD)/unsealed.a $(BUILD)/exports.txt $@

$(BUILD)/$(SHARED_FILE): $(ARCHIVE) packaging/link-shared.sh
	$(TOOLCHAIN) sh packaging/link-shared.sh $(ARCHIVE) $(BUILD)/exports.txt $(SONAME) $@

LAYOUT = DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' LIBDIR='$(LIBDIR)' INCLUDEDIR='$(INCLUDEDIR)' \
    VERSION=$(VERSION) SHARED=$(SHARED) SHARED_FILE=$(SHARED_FILE) SONAME=$(SONAME) \
    SHARED_LINK=$(SHARED_LINK)

install: all
	$(LAYOUT) $(TOOLCHAIN) sh packaging/install.sh install $(BUILD)

uninstall:
	$(LAYOUT) sh packaging/install.sh uninstall

header:
	LBCERT_WRITE_HEADER=1 $(RUN_CARGO) test --locked --no-default-features --features header \
	    --test header

test: test-rust

test-rust:
	$(RUN_CARGO) test --locked --features bumpalo,header

clean:
	rm -rf $(BUILD)

include packaging/abi/rules.mk
include ffi-tests/rules.mk
-include python/rules.mk
-include benches/rules.mk
