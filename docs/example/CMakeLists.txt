cmake_minimum_required(VERSION 3.16)
project(contacts CXX)

set(QT_VERSION_MAJOR 6 CACHE STRING "The major version of Qt: 5 or 6")

set(CMAKE_AUTOMOC ON)
find_package(Qt${QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick)
add_executable(appContacts src/main/cpp/main.cpp)
if(QT_VERSION_MAJOR EQUAL 6)
    qt_add_qml_module(appContacts URI Contacts VERSION 1.0 RESOURCE_PREFIX /qt/qml)
endif()
include(target/generated-sources/qml2cpp/qml2cpp.cmake)
qml2cpp_target_sources(appContacts)
