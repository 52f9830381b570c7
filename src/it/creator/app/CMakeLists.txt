cmake_minimum_required(VERSION 3.16)

project(Todo VERSION 0.1 LANGUAGES CXX)

find_package(Qt6 6.8 REQUIRED COMPONENTS Quick)

qt_standard_project_setup(REQUIRES 6.8)

add_subdirectory(Badges)

qt_add_executable(appTodo main.cpp)

qt_add_qml_module(appTodo
    URI Todo
    VERSION 1.0
    QML_FILES Main.qml
)

include(target/generated-sources/qml2cpp/qml2cpp.cmake)
qml2cpp_target_sources(appTodo)

target_link_libraries(appTodo PRIVATE Qt6::Quick badgesplugin)
