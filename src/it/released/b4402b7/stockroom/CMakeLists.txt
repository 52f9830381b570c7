cmake_minimum_required(VERSION 3.16)
project(stockroom CXX)

find_package(Qt${QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick Test)
include(src/generated/qml2cpp.cmake)

add_library(stockroom_ui STATIC)
qml2cpp_target_sources(stockroom_ui FROM src/generated)

add_executable(stockroom src/main/cpp/main.cpp)
set_target_properties(stockroom PROPERTIES AUTOMOC ON)
target_link_libraries(stockroom stockroom_ui Qt${QT_VERSION_MAJOR}::Test)
