# The generic port: on an Uno's real core in the simulator, and on a core of our own on the host.

AVR_CORE := /usr/share/arduino/hardware/arduino/avr
ON_GENERIC_UNO := -DNM_GENERIC_PORT -DARDUINO=10819 -DDECIMAL_DIG=__DECIMAL_DIG__ $(addprefix -I$(AVR_CORE)/,\
	cores/arduino variants/standard libraries/Wire/src)
CORE_SOURCES := $(addprefix $(AVR_CORE)/cores/arduino/,main.cpp abi.cpp hooks.c Print.cpp wiring.c wiring_analog.c \
	wiring_digital.c) $(addprefix $(AVR_CORE)/libraries/Wire/src/,Wire.cpp utility/twi.c)
PORT_CPP := $(wildcard src/port/arduino/*.cpp)
compile_for_uno := avr-gcc -mmcu=atmega328p -DF_CPU=16000000UL -Os -flto $(ON_GENERIC_UNO) -c

build/test/generic/uno/libsketch.a: $(SKETCH_DEPENDS)
	@rm -rf $(@D) && mkdir -p $(@D)
	cd $(@D) && $(compile_for_uno) -std=c11 $(WARNINGS) $(SOURCES:%=../../../../%) && \
		$(compile_for_uno) -std=gnu++11 -fno-exceptions -Wall -Wextra -Werror $(PORT_CPP:%=../../../../%) && \
		$(compile_for_uno) -w -std=gnu11 $(filter %.c,$(CORE_SOURCES)) && \
		$(compile_for_uno) -w -std=gnu++11 -fno-exceptions $(filter %.cpp,$(CORE_SOURCES)) && \
		avr-gcc-ar rcs $(@F) *.o

WRAPPED := test/generic/wrapper.c build/test/generic/uno/libsketch.a $(wildcard test/firmware/*.h extras/bench/*.h)
wrap = mkdir -p $(@D) && avr-gcc $(call avr_flags,$(UNO)) $(ON_GENERIC_UNO) $(call bus_flag,$*) -Wno-unused-variable \
	-Isrc -Wl,--gc-sections '-DFIRMWARE="../../$<"' $(wordlist 1,2,$(WRAPPED)) -o $@

build/test/remote-generic-%.elf: test/firmware/remote.c $(WRAPPED)
	$(wrap)

build/test/soak-generic-%.elf: test/firmware/soak.c $(WRAPPED)
	$(wrap)

FIRMWARE += $(patsubst %,build/test/remote-generic-%.elf,4bit 4bit-busy aip31068-400k pcf8574) \
	$(patsubst %,build/test/soak-generic-%.elf,4bit aip31068-100k pcf8574)

# The port's files build as for an ESP8266, which has the most to go wrong.
ON_FAKE_CORE := $(SANITIZE) -DARDUINO -DARDUINO_ARCH_ESP8266 -I$(CURDIR)/test/generic/core -I$(CURDIR)/src
FAKE_CORE_HEADERS := $(wildcard test/generic/core/*.h)

build/test/generic/host/libport.a: $(PORTABLE_LAYERS) $(PORT_CPP) $(HEADERS) $(FAKE_CORE_HEADERS)
	@rm -rf $(@D) && mkdir -p $(@D)
	$(CC) -std=c11 -fsyntax-only $(WARNINGS) $(filter -D% -I%,$(ON_FAKE_CORE)) $(wildcard src/port/arduino/*.c)
	cd $(@D) && $(CC) -std=c11 $(ON_FAKE_CORE) -O0 -c $(PORTABLE_LAYERS:%=../../../../%) && \
		$(CXX) -std=c++11 $(ON_FAKE_CORE) $(TEST_WARNINGS) -c $(PORT_CPP:%=../../../../%) && $(AR) rcs $(@F) *.o

build/test/generic/bench.o: test/generic/core/bench.c $(FAKE_CORE_HEADERS) $(SIM_HEADERS)
	@mkdir -p $(@D)
	$(CC) -std=c11 -D_DEFAULT_SOURCE $(SANITIZE) $(TEST_WARNINGS) -Iextras/sim -c $< -o $@

MODELS := $(filter build/test/sim/models/%,$(CHECKED_SIM))

build/test/host_cores: test/generic/test_cores.cpp test/generic/core/core.cpp build/test/generic/bench.o \
		build/test/generic/host/libport.a $(MODELS)
	$(CXX) -std=c++11 $(ON_FAKE_CORE) $(TEST_WARNINGS) $^ -lcmocka -o $@

HOST_TESTS += build/test/host_cores
