cmake_minimum_required(VERSION 3.16)
project(released CXX)
include(../shared/checks.cmake)

add_subdirectory(b4402b7/contacts)
add_checked_program(contactsTest b4402b7/contacts/test/main.cpp)

add_compile_options(${sanitizer_flags})
add_link_options(-fsanitize=address)
if(Qt6_VERSION MATCHES "^6[.]8[.]")
    set(CMAKE_UNITY_BUILD OFF) # as users build, which takes too long to do for each Qt
endif()
foreach(project stockroom kiosk)
    add_subdirectory(b4402b7/${project})
    add_quiet_test(${project} ${project})
endforeach()

set(CMAKE_UNITY_BUILD ON)
add_compile_options(-Wno-shadow) # for what qmlcachegen writes
add_subdirectory(db318f7/depot)
use_shared_runtime(depot)
add_quiet_test(depot depot)
