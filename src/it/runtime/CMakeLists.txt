cmake_minimum_required(VERSION 3.16)
project(runtime CXX)
include(../shared/checks.cmake)
include(target/generated-sources/qml2cpp/qml2cpp.cmake)
add_checked_program(runtime test/main.cpp test/engineTest.h test/reloadTest.h test/threadsTest.h test/valuesTest.h
    test/wholeRowsTest.h)

build_runtime(runtimeTest directory)
add_quiet_test(runtimeTest "${directory}/runtimeTest")

# The suppressions must not hide a leak of ours.
foreach(leak item wrapper)
    add_quiet_test(leaked-${leak} runtime --leak-${leak})
    set_tests_properties(leaked-${leak} PROPERTIES FAIL_REGULAR_EXPRESSION "QWARN"
        PASS_REGULAR_EXPRESSION "LeakSanitizer: detected memory leaks")
endforeach()
