# Defines qml2cpp_lint. A project that generates nothing can keep a copy of this file and include it.
cmake_policy(VERSION 3.16...3.25)

# Checks the QML under the current project's directory against its C++, before a target is built.
function(qml2cpp_lint target)
    if(NOT TARGET ${target})
        message(FATAL_ERROR "qml2cpp: qml2cpp_lint needs a target, and there is no '${target}'.")
    endif()
    string(MD5 key "${PROJECT_SOURCE_DIR}")
    string(SUBSTRING "qml2cpp_lint_${key}" 0 21 check)
    if(NOT TARGET ${check})
        if(QML2CPP_LINT_COMMAND)
            set(command ${QML2CPP_LINT_COMMAND})
        else()
            if(CMAKE_HOST_WIN32)
                set(ending .cmd)
            endif()
            if(NOT QML2CPP_MAVEN)
                find_program(_qml2cpp_lint_maven NAMES mvnw${ending} mvn${ending} HINTS "${PROJECT_SOURCE_DIR}" NAMES_PER_DIR)
                set(QML2CPP_MAVEN "${_qml2cpp_lint_maven}")
                unset(_qml2cpp_lint_maven CACHE)
            endif()
            if(NOT QML2CPP_MAVEN)
                message(FATAL_ERROR "qml2cpp: qml2cpp_lint needs Maven. Set QML2CPP_MAVEN, or QML2CPP_LINT_COMMAND.")
            endif()
            set(command "${QML2CPP_MAVEN}" --batch-mode --quiet --non-recursive org.qml2cpp:qml2cpp-maven-plugin:lint)
        endif()
        # It reads files that no target lists, so only running it tells whether anything has changed.
        # The build directory goes in the environment, since the command may be a script that takes no flags.
        add_custom_target(${check}
            COMMAND "${CMAKE_COMMAND}" -E env "QML2CPP_CMAKE_BUILD_DIRECTORY=${CMAKE_BINARY_DIR}" ${command}
            WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
            COMMENT "Checking QML against C++" VERBATIM)
    endif()
    add_dependencies(${target} ${check})
endfunction()
