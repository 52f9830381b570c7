# Uses the commands that the reader evaluates. tools/compare-cmake checks the result against CMake's own.
cmake_minimum_required(VERSION 3.16)
project(Bakery VERSION 1.0 LANGUAGES CXX)

list(APPEND CMAKE_MODULE_PATH "${CMAKE_CURRENT_SOURCE_DIR}/cmake")
include(Parts)
string(TOLOWER "${PROJECT_NAME}" lower)
add_compile_definitions(APP_NAME="${lower}")

foreach(folder IN ITEMS core app)
    add_subdirectory(${folder})
endforeach()
