# The ABI check, which needs abidw and abidiff. The baselines are those of x86-64 Linux.

.PHONY: abi abi-baseline test-abi

abi_tool = $(TOOLCHAIN) sh packaging/abi/abi.sh $1 include/lbcert.h $(BUILD)/$(SHARED_FILE) \
    packaging/abi/baseline.xml && $(TOOLCHAIN) sh packaging/abi/abi.sh $1 include/lbcert_hosted.h \
    $(BUILD)/$(HOSTED_SHARED_FILE) packaging/abi/hosted.xml

abi abi-baseline: $(BUILD)/$(SHARED_FILE) $(BUILD)/$(HOSTED_SHARED_FILE)

abi:
	$(call abi_tool,check)

abi-baseline:
	$(call abi_tool,record)

test-abi: $(BUILD)/$(SHARED_FILE)
	@printf 'ABI check: '; $(TOOLCHAIN) sh packaging/abi/test.sh $(ARCHIVE) $< $(SONAME)
