cmake_minimum_required(VERSION 3.16)
project(thermostat CXX)

set(QT_VERSION_MAJOR 6 CACHE STRING "5 or 6")
find_package(Qt${QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick QuickWidgets)
add_executable(thermostat src/main/cpp/main.cpp)
target_link_libraries(thermostat PRIVATE Qt${QT_VERSION_MAJOR}::QuickWidgets)
include(cmake/Qml2Cpp.cmake)
qml2cpp_target_sources(thermostat)
