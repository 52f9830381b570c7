cmake_minimum_required(VERSION 3.16)
project(example CXX)
include(../shared/checks.cmake)
add_compile_options(${sanitizer_flags} -Wno-shadow) # the last is for what qmlcachegen writes
add_link_options(-fsanitize=address)
add_subdirectory(app)

target_sources(appContacts PRIVATE test/user.cpp)
target_include_directories(appContacts PRIVATE "${SHARED_DIRECTORY}")
target_link_libraries(appContacts PRIVATE Qt${QT_VERSION_MAJOR}::Test)
add_quiet_test(example appContacts)
