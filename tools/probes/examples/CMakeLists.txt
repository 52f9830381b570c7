# Builds a program from each folder in PROGRAMS, which tools/rule-examples has filled.
cmake_minimum_required(VERSION 3.16)
project(examples CXX)

find_package(Qt${QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick)
set(CMAKE_CXX_STANDARD 17)

add_library(harness OBJECT harness.cpp)
target_link_libraries(harness PUBLIC Qt${QT_VERSION_MAJOR}::Quick)
target_precompile_headers(harness PRIVATE <QtQuick>)

foreach(folder IN LISTS PROGRAMS)
    get_filename_component(name ${folder} NAME)
    add_executable(${name} ${folder}/program.cpp)
    target_include_directories(${name} PRIVATE ${folder})
    target_link_libraries(${name} PRIVATE harness)
    target_precompile_headers(${name} REUSE_FROM harness)
endforeach()
