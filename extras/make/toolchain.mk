# Which AVR compiler is used. It is the one on PATH, and AVR_TOOLCHAIN puts another in front, so
# that scripts and nested makes follow.

quoted = '$(subst ','\'',$1)'

ifneq ($(AVR_TOOLCHAIN),)
AVR_BIN := $(shell sh extras/make/toolchain.sh find $(call quoted,$(AVR_TOOLCHAIN)))
ifeq ($(AVR_BIN),)
$(error AVR_TOOLCHAIN is '$(AVR_TOOLCHAIN)', but there is no working avr-gcc in that folder or in its bin)
endif
export PATH := $(AVR_BIN):$(PATH)
# A nested make may run in another folder, where a relative path would be wrong.
override AVR_TOOLCHAIN := $(AVR_BIN)
export AVR_TOOLCHAIN
endif

export BUILD_FLAGS

# Whatever the compiler makes depends on this file, which changes only when the compiler does.
TOOLCHAIN_STAMP := build/toolchain.txt
.PHONY: always
$(TOOLCHAIN_STAMP): always
	@mkdir -p $(@D) && now="$$(sh extras/make/toolchain.sh describe) $$BUILD_FLAGS" && \
		{ [ "$$now" = "$$(cat $@ 2>/dev/null)" ] || printf '%s\n' "$$now" >$@; }

# The tests and the benchmark build everything again with a newer compiler. They do so in a copy of
# the tree, which has a build folder of its own, so every file keeps its name.
NEWER_TOOLCHAIN := build/gcc-14
NEWER_TREE := build/newer
MAKE_NEWER = $(MAKE) -C $(NEWER_TREE) AVR_TOOLCHAIN=../../$(NEWER_TOOLCHAIN)

# Shell commands. The first leaves "ready", "missing" or "unused" in a file, and the second reads it.
NEWER_STATE := build/newer.txt
FIND_NEWER := mkdir -p build && sh extras/make/toolchain.sh newer $(NEWER_TOOLCHAIN) >$(NEWER_STATE)
NEWER_IS_READY := grep -qsx ready $(NEWER_STATE)

.PHONY: newer-tree
newer-tree:
	@mkdir -p $(NEWER_TREE)/build
	@find $(NEWER_TREE) -mindepth 1 -maxdepth 1 ! -name build -exec rm -rf {} +
	@find . -mindepth 1 -maxdepth 1 ! -name build ! -name .git -exec cp -pR -t $(NEWER_TREE) {} +
