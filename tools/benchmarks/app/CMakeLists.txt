# A small application, as the generator scaffolds it, whose clean build the benchmark times.
cmake_minimum_required(VERSION 3.16)
project(app CXX)
find_package(Qt${QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick)
add_executable(app main.cpp)
include(target/generated-sources/qml2cpp/qml2cpp.cmake)
qml2cpp_target_sources(app)
