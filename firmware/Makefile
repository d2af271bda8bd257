# The examples for a Cortex-M4 and for WebAssembly.
#
#   make         the two images, from main.c and from rust/
#   make check   runs them under QEMU, compares their answers with the host's, and measures
#   make wasm    the same comparison for WebAssembly under Node
#
# They need the Rust targets below, or CARGO_FLAGS=-Zbuild-std=core.

CARGO ?= cargo
CARGO_TARGET_DIR ?= ../target
override CARGO_TARGET_DIR := $(abspath $(CARGO_TARGET_DIR))
export CARGO_TARGET_DIR
CARGO_FLAGS =

THUMB = thumbv7em-none-eabihf
WASM = wasm32-unknown-unknown
CROSS = arm-none-eabi-
CPU = -mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16 -Os
QEMU = timeout 120 qemu-system-arm -M mps2-an386 -nodefaults -nic none -display none \
    -chardev stdio,id=out -semihosting-config enable=on,chardev=out -kernel

# What the figures are of, and their limits in bytes.
MEASURED = $(foreach problem,c1p interval,$(foreach part,_workspace _check _check_workspace, \
    lbcert_$(problem)$(part)) lbcert_$(problem))
MATRIX_ONLY = lbcert_c1p lbcert_c1p_workspace
FLASH_LIMIT = 49152
STACK_LIMIT = 4096

OUT = $(CARGO_TARGET_DIR)/$(THUMB)/firmware
HOST_ARCHIVE = $(CARGO_TARGET_DIR)/capi/c/liblbcert.a
FLAGS = -std=c11 -Wall -Wextra -pedantic -Wconversion -Werror -I../include
LINK = $(CROSS)gcc $(CPU) $(FLAGS) --specs=nano.specs -nostartfiles -T board/mps2.ld \
    -Wl,--gc-sections,-z,noexecstack

.PHONY: all check wasm always
.DELETE_ON_ERROR:

all: $(OUT)/c.elf $(OUT)/rust.elf

$(OUT)/c/liblbcert.a: always
	$(MAKE) -sC .. RUST_TARGET=$(THUMB) PROFILE=firmware SHARED=no CC=$(CROSS)gcc CFLAGS='$(CPU)' \
	    CARGO_TARGET_DIR=$(CARGO_TARGET_DIR) CARGO_FLAGS='$(CARGO_FLAGS)'

$(OUT)/liblbcert_firmware.a: always
	+$(CARGO) build --manifest-path rust/Cargo.toml --locked --profile firmware --target $(THUMB) \
	    $(CARGO_FLAGS)

$(HOST_ARCHIVE): always
	$(MAKE) -sC .. SHARED=no HOSTED=no CARGO_TARGET_DIR=$(CARGO_TARGET_DIR) CARGO_FLAGS=

$(OUT)/c.elf: main.c board/mps2.c $(OUT)/c/liblbcert.a board/mps2.ld
	$(LINK) $(filter-out %.ld,$^) -o $@

$(OUT)/rust.elf: board/mps2.c $(OUT)/liblbcert_firmware.a board/mps2.ld
	$(LINK) $(filter-out %.ld,$^) -o $@

# The measured functions and all that they call, mem* included, with no program.
$(OUT)/measured.elf: FUNCTIONS = $(MEASURED)
$(OUT)/matrix.elf: FUNCTIONS = $(MATRIX_ONLY)
$(OUT)/measured.elf $(OUT)/matrix.elf: $(OUT)/c/liblbcert.a board/mps2.ld Makefile
	echo 'void abort(void) { for (;;) {} }' | \
	    $(LINK) $(FUNCTIONS:%=-Wl,--require-defined=%) -Wl,--emit-relocs -e abort \
	    -x c - -x none $< -o $@

$(OUT)/%.txt: $(OUT)/%.elf
	$(QEMU) $< </dev/null >$@

$(OUT)/host.txt: main.c board/host.c $(HOST_ARCHIVE)
	@mkdir -p $(OUT)
	$(CC) $(FLAGS) $^ -o $(OUT)/host
	$(OUT)/host >$@
	for answer in order I II III IV V left long-claw umbrella hole net tent; do \
	    grep -q "^  $$answer " $@ || exit; done

check: $(OUT)/host.txt $(OUT)/c.txt $(OUT)/rust.txt $(OUT)/measured.elf $(OUT)/matrix.elf
	grep -v '^stack:' $(OUT)/c.txt | diff $(OUT)/host.txt -
	head -n 8 $(OUT)/host.txt >$(OUT)/chains.txt
	grep -v '^stack:' $(OUT)/rust.txt | diff $(OUT)/chains.txt -
	@printf 'measure.py: '; cd .. && sh firmware/test_measure.sh $(CROSS) '$(CPU)'
	python3 measure.py --tools $(CROSS) --flash $(FLASH_LIMIT) --stack $(STACK_LIMIT) \
	    --run $(OUT)/c.txt --run $(OUT)/rust.txt $(OUT)/measured.elf $(MEASURED)
	python3 measure.py --tools $(CROSS) --flash $(FLASH_LIMIT) --stack $(STACK_LIMIT) \
	    $(OUT)/matrix.elf $(MATRIX_ONLY)

wasm: $(OUT)/host.txt
	+cd .. && $(CARGO) rustc --locked --lib --crate-type cdylib --profile firmware --target $(WASM) \
	    --no-default-features --features capi,panic-handler $(CARGO_FLAGS)
	node wasm.mjs $(CARGO_TARGET_DIR)/$(WASM)/firmware/lbcert.wasm <$< | diff $< -
