cmake_minimum_required(VERSION 3.16)
project(app CXX)

if(NOT QT_VERSION_MAJOR)
    find_package(QT NAMES Qt6 Qt5 REQUIRED COMPONENTS Core)
endif()
find_package(Qt${QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick)

add_executable(app "src/main/cpp/main.cpp")
include(cmake/Qml2Cpp.cmake)
qml2cpp_target_sources(app)
