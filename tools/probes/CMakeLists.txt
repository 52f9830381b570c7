cmake_minimum_required(VERSION 3.16)
project(probes CXX)

find_package(Qt${QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick Widgets)

add_executable(metaDump metaDump.cpp)
target_compile_features(metaDump PRIVATE cxx_std_17)
target_link_libraries(metaDump PRIVATE Qt${QT_VERSION_MAJOR}::Quick Qt${QT_VERSION_MAJOR}::Widgets)

foreach(probe recordUses handWritten)
    add_executable(${probe} EXCLUDE_FROM_ALL ${probe}.cpp)
    set_target_properties(${probe} PROPERTIES AUTOMOC ON)
    target_compile_features(${probe} PRIVATE cxx_std_17)
    target_link_libraries(${probe} PRIVATE Qt${QT_VERSION_MAJOR}::Quick)
endforeach()

# GENERATED_DIRECTORY holds the wrappers of the corpus, and wrappers.inc, which lists them.
if(GENERATED_DIRECTORY)
    add_executable(loadWrappers loadWrappers.cpp)
    include(${GENERATED_DIRECTORY}/qml2cpp.cmake)
    qml2cpp_target_sources(loadWrappers NO_RESOURCES)
    target_link_libraries(loadWrappers PRIVATE Qt${QT_VERSION_MAJOR}::Widgets)
endif()
