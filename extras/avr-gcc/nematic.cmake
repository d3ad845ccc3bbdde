# Defines the library target `nematic`. Set MCU and F_CPU, include this file, and link the target;
# it passes both on to your program. cmake/CMakeLists.txt shows how.
if(NOT MCU OR NOT F_CPU)
    message(FATAL_ERROR "Set MCU and F_CPU before including nematic.cmake")
endif()

file(GLOB_RECURSE nematic_sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/../../src/*.c")
add_library(nematic STATIC ${nematic_sources})
target_include_directories(nematic PUBLIC "${CMAKE_CURRENT_LIST_DIR}/../../src")
target_compile_definitions(nematic PUBLIC F_CPU=${F_CPU})
target_compile_options(nematic PUBLIC -mmcu=${MCU} PRIVATE -std=c11 -Os -ffunction-sections -fdata-sections)
target_link_options(nematic PUBLIC -mmcu=${MCU} -Wl,--gc-sections)
