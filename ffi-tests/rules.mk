# The C and C++ tests and examples. Each test program is one file in this folder, or in hosted/ if
# it needs the hosted library.
#
# RUNNER goes before each program, and TEST_FLAGS to each compilation. Give each set of
# TEST_FLAGS its own TEST_BUILD. TEST_LIBRARY is what the C programs link.

RUNNER =
TEST_FLAGS =
TEST_BUILD = $(BUILD)/tests
TEST_LIBRARY = $(ARCHIVE)

STRICT = -Wall -Wextra -pedantic -Wshadow -Wconversion -Werror -Iinclude $(TEST_FLAGS)
TEST_CC = $(CC) -std=c99 -Wstrict-prototypes $(STRICT) $(CFLAGS)
TEST_CXX = $(CXX) -std=c++17 $(STRICT) $(CXXFLAGS)

SUPPORT = $(patsubst %.c,$(TEST_BUILD)/%.o,$(wildcard ffi-tests/support/*.c))
HARNESS = $(TEST_BUILD)/ffi-tests/support/harness.o
C_TESTS = $(patsubst %.c,$(TEST_BUILD)/%$(EXE),$(wildcard ffi-tests/*.c))
C_EXAMPLES = $(patsubst %.c,$(TEST_BUILD)/%$(EXE),$(wildcard examples-c/*.c))
CXX_TESTS = $(TEST_BUILD)/ffi-tests/wrapper $(TEST_BUILD)/ffi-tests/wrapper-no-exceptions
CXX_EXAMPLES = $(patsubst %.cpp,$(TEST_BUILD)/%,$(wildcard examples-c/*.cpp))

ifeq ($(HOSTED),yes)
HOSTED_C_TESTS = $(patsubst %.c,$(TEST_BUILD)/%$(EXE),$(wildcard ffi-tests/hosted/*.c))
HOSTED_C_EXAMPLES = $(patsubst %.c,$(TEST_BUILD)/%$(EXE),$(wildcard examples-c/hosted/*.c))
HOSTED_CXX_TESTS = $(subst /wrapper,/hosted/wrapper,$(CXX_TESTS))
endif

run_each = status=0; for program in $1; do \
    printf '%s: ' $${program\#\#*/ffi-tests/}; $(RUNNER) $$program || status=1; done; exit $$status

.PHONY: test-c test-c++ test-linking test-install

HAS_CXX17 = $(shell echo '$(INCLUDE_OPTIONAL)' | $(CXX) -std=c++17 -x c++ -E - >/dev/null 2>&1 && echo yes)
INCLUDE_OPTIONAL := \#include <optional>
C_PROGRAMS = $(C_TESTS) $(C_EXAMPLES) $(HOSTED_C_TESTS) $(HOSTED_C_EXAMPLES)
CXX_PROGRAMS := $(if $(HAS_CXX17),$(CXX_TESTS) $(CXX_EXAMPLES) $(HOSTED_CXX_TESTS))

# The command checks the certificate of the hosted example. It is built unless LBCERT names one.
test-c: $(C_PROGRAMS) $(if $(LBCERT),,$(if $(HOSTED_C_EXAMPLES),rust-programs))
	@$(call run_each,$(C_TESTS) $(HOSTED_C_TESTS))
	@printf 'C examples: '; LBCERT='$(or $(LBCERT),$(CARGO_OUT)/debug/lbcert$(EXE))' RUNNER='$(RUNNER)' \
	    sh ffi-tests/examples.sh $(C_EXAMPLES) $(HOSTED_C_EXAMPLES)

test-c++: $(CXX_PROGRAMS)
ifeq ($(CXX_PROGRAMS),)
	@echo 'skipped: the C++ tests and example, since $(CXX) is no C++17 compiler'
else
	@$(call run_each,$(CXX_TESTS) $(HOSTED_CXX_TESTS))
	@printf 'C++ example: '; RUNNER='$(RUNNER)' sh ffi-tests/examples.sh $(CXX_EXAMPLES)
endif

test-linking: all $(C_TESTS) $(HOSTED_C_TESTS)
	@printf 'linking: '; $(TOOLCHAIN) RUST_TARGET=$(RUST_TARGET) \
	    sh ffi-tests/linking/run.sh $(BUILD) $(SHARED_FILE) $(C_TESTS:=.o) $(SUPPORT)
ifeq ($(HOSTED),yes)
	@printf 'hosted linking: '; $(TOOLCHAIN) sh ffi-tests/linking/hosted.sh $(BUILD) \
	    $(HOSTED_SHARED_FILE) $(C_TESTS:=.o) $(HOSTED_C_TESTS:=.o) $(SUPPORT)
endif

test-install: all
	@printf 'installation: '; MAKE='$(MAKE)' sh ffi-tests/install/run.sh $(BUILD) $(VERSION)

$(TEST_BUILD)/%.o: %.c $(wildcard include/*.h ffi-tests/support/*.h)
	@mkdir -p $(@D)
	@$(TEST_CC) -Iffi-tests/support -c $< -o $@

$(C_TESTS): %$(EXE): %.o $(SUPPORT) $(TEST_LIBRARY)
	@$(TEST_CC) $^ -pthread -o $@

$(C_EXAMPLES): %$(EXE): %.o $(TEST_LIBRARY)
	@$(TEST_CC) $^ -o $@

$(HOSTED_C_TESTS): $(SUPPORT)
$(HOSTED_C_TESTS) $(HOSTED_C_EXAMPLES): %$(EXE): %.o $(HOSTED_ARCHIVE)
	@$(TEST_CC) $(filter %.o,$^) $(HOSTED_ARCHIVE) $(HOSTED_LIBS) -o $@

%-no-exceptions: DIALECT = -fno-exceptions -fno-rtti
$(CXX_TESTS): ffi-tests/wrapper.cpp $(HEADERS) $(HARNESS) $(ARCHIVE)
	@$(TEST_CXX) $(DIALECT) -Iffi-tests/support $< $(HARNESS) $(ARCHIVE) -o $@

$(HOSTED_CXX_TESTS): ffi-tests/hosted/wrapper.cpp $(HEADERS) $(SUPPORT) $(HOSTED_ARCHIVE)
	@mkdir -p $(@D)
	@$(TEST_CXX) $(DIALECT) -Iffi-tests/support $< $(SUPPORT) $(HOSTED_ARCHIVE) \
	    $(HOSTED_LIBS) -o $@

$(CXX_EXAMPLES): $(TEST_BUILD)/%: %.cpp $(HEADERS) $(ARCHIVE)
	@mkdir -p $(@D)
	@$(TEST_CXX) -Wold-style-cast $< $(ARCHIVE) -o $@
