# Sketches with other libraries beside them, which only the real builder can choose among.

DROP_IN_LIBRARIES := test/sketches/dropin_libraries
DROP_IN_DEPENDS := $(wildcard $(DROP_IN_LIBRARIES)/*/* extras/NematicDropIn/src/*) $(SKETCH_DEPENDS)
build_route = ARDUINO_LIBRARIES=$(DROP_IN_LIBRARIES) sh extras/make/build-sketch.sh uno $< $(basename $@).elf

build/test/routes/%.elf: test/sketches/dropin_routes/%.cpp $(DROP_IN_DEPENDS)
	$(build_route)

# The builder's exit status, for a sketch that must not build.
build/test/routes/%.status: test/sketches/dropin_routes/%.cpp $(DROP_IN_DEPENDS)
	@mkdir -p $(@D)
	$(build_route) 2>/dev/null; echo $$? >$@

SKETCHES += build/test/routes/whole_build.elf build/test/routes/one_file.status

# The stand-in for an original has our class's name on purpose, which cppcheck takes for a fault.
CODE := $(filter-out $(DROP_IN_LIBRARIES)/LiquidCrystal/%,$(CODE))
