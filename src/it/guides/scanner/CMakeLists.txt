cmake_minimum_required(VERSION 3.16)
project(scanner CXX)

set(QT_VERSION_MAJOR 6 CACHE STRING "5 or 6")
find_package(Qt${QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick Test)
include(cmake/Qml2Cpp.cmake)

add_executable(filesTest src/test/cpp/filesTest.cpp)
target_link_libraries(filesTest PRIVATE Qt${QT_VERSION_MAJOR}::Test)
qml2cpp_target_sources(filesTest)
