# The C and C++ libraries. The command and the Rust crate need only Cargo.
#
#   make                      liblbcert and liblbcert_hosted, each static and shared
#   make install, uninstall   with PREFIX, LIBDIR, INCLUDEDIR and DESTDIR
#   make test                 the Rust, C and C++ tests and examples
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

# The names of the shared library $1: its file, its SONAME, and the link that a linker looks for.
ifeq ($(shell uname -s),Darwin)
shared_names = lib$1.$(VERSION).dylib lib$1.$(SOVERSION).dylib lib$1.dylib
else
shared_names = lib$1.so.$(VERSION) lib$1.so.$(SOVERSION) lib$1.so
endif
SHARED_FILE = $(word 1,$(call shared_names,lbcert))
SONAME = $(word 2,$(call shared_names,lbcert))
HOSTED_SHARED_FILE = $(word 1,$(call shared_names,lbcert_hosted))
# What Rust's standard library needs of the system.
HOSTED_LIBS = -lpthread -ldl -lm

export CARGO_TARGET_DIR
# Under `make -j`, Cargo would warn of a job server that it cannot reach.
RUN_CARGO = MAKEFLAGS= $(CARGO)
TOOLCHAIN = CC='$(CC)' CFLAGS='$(CFLAGS)' LDFLAGS='$(LDFLAGS)'

.PHONY: all install uninstall header test test-rust clean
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
list_functions = mkdir -p $(BUILD) && sed -n 's/^[a-z].*[ *]\(lbcert_[a-z0-9_]*\)(.*/\1/p' $^ > $@

$(BUILD)/unsealed.a: $(SOURCES)
	$(call unsealed,$(PROFILE),'capi panic-handler')

$(BUILD)/hosted-unsealed.a: $(SOURCES)
	$(call unsealed,release,hosted)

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

header:
	LBCERT_WRITE_HEADER=1 $(RUN_CARGO) test --locked --no-default-features --features header \
	    --test header

test: test-rust

test-rust:
	$(RUN_CARGO) test --locked --features bumpalo,header,hosted $(CARGO_FLAGS)

clean:
	rm -rf $(BUILD)

include packaging/abi/rules.mk
include ffi-tests/rules.mk
-include bindings/python/rules.mk
-include benches/rules.mk
