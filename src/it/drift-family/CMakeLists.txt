# The app with bases, values, flags and promises that tools/drift changes.
cmake_minimum_required(VERSION 3.16)
project(drift CXX)
include(../shared/checks.cmake)
add_executable(drift src/main/cpp/main.cpp src/main/cpp/throttle.h)
include(target/generated-sources/qml2cpp/qml2cpp.cmake)
qml2cpp_target_sources(drift)
target_precompile_headers(drift PRIVATE <QGuiApplication> <QtQml> <QSortFilterProxyModel> <QMimeData> <QQuickPaintedItem>)
