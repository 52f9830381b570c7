cmake_minimum_required(VERSION 3.16)
project(contacts CXX)

set(QT_VERSION_MAJOR 6 CACHE STRING "The major version of Qt: 5 or 6")

find_package(Qt${QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick)
add_executable(contacts src/main/cpp/main.cpp)
include(target/generated-sources/qml2cpp/qml2cpp.cmake)
qml2cpp_target_sources(contacts)
