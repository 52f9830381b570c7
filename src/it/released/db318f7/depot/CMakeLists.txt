cmake_minimum_required(VERSION 3.16)
project(depot CXX)

set(QT_VERSION_MAJOR 6 CACHE STRING "The major version of Qt: 5 or 6")

set(CMAKE_AUTOMOC ON)
find_package(Qt${QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick)
add_executable(depot src/main.cpp)
if(QT_VERSION_MAJOR EQUAL 6)
    qt_add_qml_module(depot URI Acme.Depot VERSION 1.0 RESOURCE_PREFIX /qt/qml OUTPUT_DIRECTORY Acme/Depot)
endif()
include(cmake/Qml2Cpp.cmake)
qml2cpp_target_sources(depot)
