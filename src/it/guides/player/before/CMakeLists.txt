cmake_minimum_required(VERSION 3.16)
project(player CXX)

set(QT_VERSION_MAJOR 6 CACHE STRING "5 or 6")
set(CMAKE_AUTOMOC ON)
set(CMAKE_AUTORCC ON)
find_package(Qt${QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick)
add_executable(player src/main.cpp src/player.h qml/qml.qrc)
target_link_libraries(player PRIVATE Qt${QT_VERSION_MAJOR}::Quick)
