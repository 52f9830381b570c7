cmake_minimum_required(VERSION 3.16)
project(models CXX)
set(QT_EXTRA_COMPONENTS Widgets)
include(../shared/checks.cmake)
include(target/generated-sources/qml2cpp/qml2cpp.cmake)
add_checked_program(models test/main.cpp test/randomTest.h test/scriptTest.h test/delegatesTest.h test/interfaceTest.h
    test/linkedTest.h src/main/cpp/visitor.h)
