# What the test programs have in common. Include it after project().

set(QT_VERSION_MAJOR 6 CACHE STRING "The major version of Qt: 5 or 6")
find_package(Qt${QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick Test ${QT_EXTRA_COMPONENTS})
enable_testing()
set(SHARED_DIRECTORY "${CMAKE_CURRENT_LIST_DIR}")

set(test_environment QT_QPA_PLATFORM=offscreen QT_QUICK_BACKEND=software QML_DISABLE_DISK_CACHE=1
    LC_ALL=C.UTF-8 XDG_RUNTIME_DIR=${CMAKE_BINARY_DIR}/run
    LSAN_OPTIONS=suppressions=${SHARED_DIRECTORY}/leaks.supp:print_suppressions=0)
if(QT_VERSION_MAJOR EQUAL 5)
    # Its offscreen platform leaks in an empty program, through allocations that ours share.
    list(APPEND test_environment ASAN_OPTIONS=detect_leaks=0)
endif()

# Runs a program without a display. It fails on any warning from Qt, QML or a sanitizer.
function(add_quiet_test name)
    add_test(NAME ${name} COMMAND ${ARGN})
    set_tests_properties(${name} PROPERTIES
        ENVIRONMENT "${test_environment}"
        FAIL_REGULAR_EXPRESSION "QWARN;QCRITICAL;QFATAL;Sanitizer")
    execute_process(COMMAND install -d -m 700 "${CMAKE_BINARY_DIR}/run")
endfunction()

# A Qt Test program with the generated code, under AddressSanitizer.
function(add_checked_program name)
    add_executable(${name} ${ARGN})
    qml2cpp_target_sources(${name})
    list(TRANSFORM QT_EXTRA_COMPONENTS PREPEND Qt${QT_VERSION_MAJOR}:: OUTPUT_VARIABLE extra)
    target_link_libraries(${name} PRIVATE Qt${QT_VERSION_MAJOR}::Test ${extra})
    target_include_directories(${name} PRIVATE "${SHARED_DIRECTORY}")
    target_compile_options(${name} PRIVATE -fsanitize=address)
    target_link_options(${name} PRIVATE -fsanitize=address)
    add_quiet_test(${name} ${name})
endfunction()
