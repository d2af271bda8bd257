# The ABI check, which needs abidw and abidiff. The baseline is that of x86-64 Linux.

.PHONY: abi abi-baseline test-abi

ABI_TOOL = $(TOOLCHAIN) sh packaging/abi/abi.sh

abi: $(BUILD)/$(SHARED_FILE)
	$(ABI_TOOL) check include $< packaging/abi/baseline.xml

abi-baseline: $(BUILD)/$(SHARED_FILE)
	$(ABI_TOOL) record include $< packaging/abi/baseline.xml

test-abi: $(BUILD)/$(SHARED_FILE)
	@printf 'ABI check: '; $(TOOLCHAIN) sh packaging/abi/test.sh $(ARCHIVE) $< $(SONAME)
