cmake_minimum_required(VERSION 3.16)
project(declared CXX)
include(../shared/checks.cmake)
include(target/generated-sources/qml2cpp/qml2cpp.cmake)
add_compile_options(${sanitizer_flags})
add_link_options(-fsanitize=address)

add_library(staticTodo STATIC)
qml2cpp_target_sources(staticTodo)

add_library(sharedTodo SHARED)
set_target_properties(sharedTodo PROPERTIES CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
qml2cpp_target_sources(sharedTodo)

# The tests are compiled once, and linked three times.
add_library(tests OBJECT test/main.cpp test/deletedObjectsTest.h test/familyTest.h test/membersTest.h
    test/promiseTest.h test/singletonTest.h test/valuesTest.h test/wrapperTest.h)
set_target_properties(tests PROPERTIES AUTOMOC ON POSITION_INDEPENDENT_CODE ON)
target_include_directories(tests PRIVATE "${SHARED_DIRECTORY}" "$<TARGET_PROPERTY:staticTodo,INTERFACE_INCLUDE_DIRECTORIES>")
target_compile_definitions(tests PRIVATE TODO_EXPORT=)
target_compile_features(tests PRIVATE cxx_std_17)
target_link_libraries(tests PUBLIC Qt${QT_VERSION_MAJOR}::Quick Qt${QT_VERSION_MAJOR}::Test)

add_checked_program(plain $<TARGET_OBJECTS:tests>)
# To save time, only the profile every-qt builds the libraries.
if(NOT "$ENV{EVERY_QT}")
    set_target_properties(staticTodo sharedTodo PROPERTIES EXCLUDE_FROM_ALL ON)
    return()
endif()
foreach(kind static shared)
    add_executable(${kind})
    target_link_libraries(${kind} PRIVATE tests ${kind}Todo)
    add_quiet_test(${kind} ${kind})
endforeach()
