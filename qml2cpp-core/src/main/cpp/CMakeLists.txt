# The runtime by itself, as a shared library with its tests. Users never build this file: the
# generator copies base/ to their output directory.
cmake_minimum_required(VERSION 3.16)
project(qml2cpp_runtime CXX)

set(QT_VERSION_MAJOR 6 CACHE STRING "The major version of Qt: 5 or 6")
find_package(Qt${QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick Test)
set(CMAKE_AUTOMOC ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)

file(GLOB sources CONFIGURE_DEPENDS base/*.cpp base/*.h)
add_library(qml2cpp_runtime SHARED ${sources})
target_compile_definitions(qml2cpp_runtime PRIVATE QML2CPP_EXPORTS_RUNTIME INTERFACE QML2CPP_IMPORTS_RUNTIME)
target_compile_features(qml2cpp_runtime PUBLIC cxx_std_17)
target_include_directories(qml2cpp_runtime PUBLIC .)
target_link_libraries(qml2cpp_runtime PUBLIC Qt${QT_VERSION_MAJOR}::Quick)

enable_testing()
add_executable(runtimeTest test/runtimeTest.cpp)
target_link_libraries(runtimeTest PRIVATE qml2cpp_runtime Qt${QT_VERSION_MAJOR}::Test)
add_test(NAME runtimeTest COMMAND runtimeTest)
