cmake_minimum_required(VERSION 3.16)
project(guides CXX)
include(../shared/checks.cmake)
add_compile_options(${sanitizer_flags})
add_link_options(-fsanitize=address)
add_subdirectory(widgets)
add_subdirectory(scanner)
add_subdirectory(player/after)

# The runtime is built once for all the projects, which takes less time than a guide's own way.
build_runtime(qml2cpp_runtime runtime)
foreach(target thermostat filesTest player)
    target_compile_definitions(${target} PRIVATE QML2CPP_IMPORTS_RUNTIME)
    set_property(TARGET ${target} APPEND PROPERTY LINK_LIBRARIES "${runtime}/libqml2cpp_runtime.so")
endforeach()

# The programs never end by themselves, so these look at each and quit.
target_sources(thermostat PRIVATE useThermostat.cpp)
target_sources(player PRIVATE usePlayer.cpp)
foreach(target thermostat player filesTest)
    add_quiet_test(${target}Runs ${target})
endforeach()
# tools/with-qt puts the tools of the chosen Qt first on the PATH.
find_program(test_runner qmltestrunner PATHS ENV PATH NO_DEFAULT_PATH REQUIRED)
add_quiet_test(mock "${test_runner}"
    -import "${CMAKE_CURRENT_SOURCE_DIR}/scanner/src/main/qml/dummydata/imports" -input "${CMAKE_CURRENT_SOURCE_DIR}/scanner/src/test/qml")
