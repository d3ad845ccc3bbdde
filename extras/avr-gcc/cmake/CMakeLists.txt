# cmake -B build && cmake --build build
cmake_minimum_required(VERSION 3.13)
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_C_COMPILER avr-gcc)
project(hello C)

set(NEMATIC "${CMAKE_CURRENT_SOURCE_DIR}/../../.." CACHE PATH "Where the checkout is")
set(MCU atmega328p CACHE STRING "The chip")
set(F_CPU 16000000 CACHE STRING "Its clock, in Hz")
include("${NEMATIC}/extras/avr-gcc/nematic.cmake")

add_executable(main.elf main.c)
target_compile_options(main.elf PRIVATE -Os)
target_link_libraries(main.elf nematic)
