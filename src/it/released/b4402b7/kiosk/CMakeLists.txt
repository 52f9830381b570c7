cmake_minimum_required(VERSION 3.16)
project(kiosk CXX)

set(QML2CPP_REGENERATE OFF CACHE BOOL "")
find_package(Qt${QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick)
include(generated/qml2cpp.cmake)

add_library(kiosk_ui SHARED)
qml2cpp_target_sources(kiosk_ui)

add_executable(kiosk cpp/main.cpp)
target_link_libraries(kiosk kiosk_ui)
