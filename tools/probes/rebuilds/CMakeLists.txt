cmake_minimum_required(VERSION 3.16)
project(rebuilds CXX)
find_package(Qt${QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick)
include(${OUTPUT}/qml2cpp.cmake)

add_library(ui STATIC)
target_compile_definitions(ui PRIVATE QML2CPP_IMPORTS_RUNTIME) # nothing links the classes, so they need none
qml2cpp_target_sources(ui)

add_executable(resources resources.cpp)
target_link_libraries(resources ui)
