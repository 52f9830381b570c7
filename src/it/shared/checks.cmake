# What the test programs have in common. Include it after project().

set(QT_VERSION_MAJOR 6 CACHE STRING "The major version of Qt: 5 or 6")
find_package(Qt${QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick Test ${QT_EXTRA_COMPONENTS})
enable_testing()
set(SHARED_DIRECTORY "${CMAKE_CURRENT_LIST_DIR}")

set(test_environment QT_QPA_PLATFORM=offscreen QT_QUICK_BACKEND=software QML_DISABLE_DISK_CACHE=1
    LC_ALL=C.UTF-8 XDG_RUNTIME_DIR=${CMAKE_BINARY_DIR}/run
    LSAN_OPTIONS=suppressions=${SHARED_DIRECTORY}/leaks.supp:print_suppressions=0)

set(sanitizer_flags -fsanitize=address)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # The same checks as calls, and not inline, which compiles a quarter faster.
    list(APPEND sanitizer_flags --param=asan-instrumentation-with-call-threshold=0)
endif()

# Runs a program without a display. It fails on any warning from Qt, QML or a sanitizer.
function(add_quiet_test name)
    add_test(NAME ${name} COMMAND ${ARGN})
    set_tests_properties(${name} PROPERTIES
        ENVIRONMENT "${test_environment}"
        FAIL_REGULAR_EXPRESSION "QWARN;QCRITICAL;QFATAL;Sanitizer")
    execute_process(COMMAND install -d -m 700 "${CMAKE_BINARY_DIR}/run")
endfunction()

# Builds a target of the runtime's own project with this project's compiler and flags, and gives the
# directory. All projects share it, since the runtime takes longer to compile than most of them.
function(build_runtime target result)
    string(MD5 key "${Qt${QT_VERSION_MAJOR}_VERSION} ${CMAKE_CXX_COMPILER} ${CMAKE_CXX_FLAGS}")
    set(build "${SHARED_DIRECTORY}/target/runtime-${key}")
    list(JOIN sanitizer_flags " " flags)
    file(LOCK "${build}" DIRECTORY GUARD FUNCTION)
    if(NOT EXISTS "${build}/build.ninja")
        execute_process(COMMAND_ERROR_IS_FATAL ANY OUTPUT_QUIET COMMAND ${CMAKE_COMMAND} -GNinja
            "-S$ENV{QML2CPP_CHECKOUT}/qml2cpp-core/src/main/cpp" "-B${build}" -DQT_VERSION_MAJOR=${QT_VERSION_MAJOR}
            -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER} "-DCMAKE_CXX_FLAGS=${CMAKE_CXX_FLAGS} ${flags}"
            -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0)
    endif()
    execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND ${CMAKE_COMMAND} --build "${build}" --target ${target})
    set(${result} "${build}" PARENT_SCOPE)
endfunction()

# Links a target with that build of the runtime, in place of compiling its own.
function(use_shared_runtime target)
    build_runtime(qml2cpp_runtime runtime)
    target_compile_definitions(${target} PRIVATE QML2CPP_IMPORTS_RUNTIME)
    set_property(TARGET ${target} APPEND PROPERTY LINK_LIBRARIES "${runtime}/libqml2cpp_runtime.so")
endfunction()

# A Qt Test program with the generated code, under AddressSanitizer.
function(add_checked_program name)
    add_executable(${name} ${ARGN})
    qml2cpp_target_sources(${name})
    use_shared_runtime(${name})
    list(TRANSFORM QT_EXTRA_COMPONENTS PREPEND Qt${QT_VERSION_MAJOR}:: OUTPUT_VARIABLE extra)
    target_link_libraries(${name} PRIVATE Qt${QT_VERSION_MAJOR}::Test ${extra})
    target_include_directories(${name} PRIVATE "${SHARED_DIRECTORY}")
    target_compile_options(${name} PRIVATE ${sanitizer_flags})
    target_link_options(${name} PRIVATE -fsanitize=address)
    add_quiet_test(${name} ${name})
endfunction()
