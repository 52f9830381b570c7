cmake_minimum_required(VERSION 3.16)
project(drift CXX)
include(../shared/checks.cmake)
add_executable(drift src/main/cpp/main.cpp)
include(target/generated-sources/qml2cpp/qml2cpp.cmake)
qml2cpp_target_sources(drift)
add_quiet_test(drift drift)

# tools/drift builds this some fifty times, and asks which files each build compiles.
if(NOT CMAKE_UNITY_BUILD)
    target_precompile_headers(drift PRIVATE <QGuiApplication> <QQuickItem> <QSortFilterProxyModel> <QMimeData> <QColor>)
endif()
