file(GLOB_RECURSE sources RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.cpp *.h)
without_tests(sources)
add_part(core SOURCES ${sources} INCLUDES include)
target_compile_definitions(${last_part} PUBLIC LEVEL=2)
