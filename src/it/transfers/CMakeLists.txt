cmake_minimum_required(VERSION 3.16)
project(transfers CXX)
set(QT_EXTRA_COMPONENTS QuickTest)
include(../shared/checks.cmake)
include(target/generated-sources/qml2cpp/qml2cpp.cmake)
add_compile_options(${sanitizer_flags})
add_link_options(-fsanitize=address)
set(CMAKE_AUTOMOC ON)

# The newest Qt gets a qt_add_qml_module target, for its tools. On the others the types register themselves.
add_library(transfers SHARED src/main/cpp/throttle.h)
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.12)
    qt_policy(SET QTP0004 NEW)
    qt_add_qml_module(transfers URI Transfers VERSION 1.0 NO_PLUGIN RESOURCE_PREFIX /qt/qml OUTPUT_DIRECTORY Transfers)
    qml2cpp_target_sources(transfers)
else()
    qml2cpp_target_sources(transfers)
    use_shared_runtime(transfers)
endif()

add_executable(app src/main/cpp/main.cpp)
target_link_libraries(app PRIVATE transfers)

# The same tests, of the real classes and of the mock.
add_executable(quickTests test/main.cpp)
target_link_libraries(quickTests PRIVATE transfers Qt${QT_VERSION_MAJOR}::QuickTest)
add_quiet_test(real quickTests -input "${CMAKE_SOURCE_DIR}/src/test/qml")
add_quiet_test(mock qmltestrunner -input "${CMAKE_SOURCE_DIR}/src/test/qml"
    -import "${CMAKE_SOURCE_DIR}/src/main/qml/dummydata/imports")
