# Makes a QML module of a target: beside qt_add_qml_module where that is used, and else by itself.

cmake_policy(VERSION 3.16...3.25)

# Remembers what an output directory's module is made of. Each list holds paths that start with "./",
# so that none can be taken for a keyword.
function(_qml2cpp_register_module directory)
    set(lists QMLDIRS LISTED SINGLETONS UNLISTED ASSETS DECLARATIONS WRAPPED NEEDS_IMPORT BESIDE_IMPORTERS)
    cmake_parse_arguments(PARSE_ARGV 1 arg "HAS_CLASSES" "URI;SOURCE_DIRECTORY;RESOURCE_PREFIX" "${lists}")
    get_filename_component(arg_SOURCE_DIRECTORY "${arg_SOURCE_DIRECTORY}" ABSOLUTE BASE_DIR "${directory}")
    foreach(name IN LISTS lists)
        list(TRANSFORM arg_${name} REPLACE "^\\./(.*)$" "\\1")
    endforeach()
    foreach(name HAS_CLASSES URI SOURCE_DIRECTORY RESOURCE_PREFIX ${lists})
        set_property(GLOBAL PROPERTY "QML2CPP_MODULE_${name}:${directory}" "${arg_${name}}")
    endforeach()
endfunction()

# Sets module_URI and the like for each name after the directory.
function(_qml2cpp_get_module directory)
    foreach(name IN LISTS ARGN)
        get_property(value GLOBAL PROPERTY "QML2CPP_MODULE_${name}:${directory}")
        set(module_${name} "${value}" PARENT_SCOPE)
    endforeach()
endfunction()

# A renamed or deleted declaration leaves its class behind. Nothing need include that, so without
# this the program would run with the new, empty one. Another execution may share the directory.
function(_qml2cpp_refuse_orphans directory scaffold_directory classes)
    string(REGEX REPLACE "([][*?])" "[\\1]" root "${scaffold_directory}")
    set(patterns "${root}/*.h")
    foreach(class IN LISTS classes)
        get_filename_component(folder "${root}/${class}" DIRECTORY)
        list(APPEND patterns "${folder}/*.h")
    endforeach()
    list(REMOVE_DUPLICATES patterns)
    file(GLOB headers RELATIVE "${scaffold_directory}" ${patterns})
    foreach(header IN LISTS headers)
        string(REGEX REPLACE "\\.h$" "Generated.h" base "${header}")
        file(READ "${scaffold_directory}/${header}" text)
        string(FIND "${text}" "#include \"${base}\"" position)
        if(position GREATER -1 AND NOT EXISTS "${directory}/${base}")
            if(CMAKE_VERSION VERSION_LESS 3.19)
                _qml2cpp_refuse_orphan("${scaffold_directory}/${header}" "${base}")
            else()
                cmake_language(EVAL CODE "cmake_language(DEFER DIRECTORY [==[${CMAKE_SOURCE_DIR}]==]
                    CALL _qml2cpp_refuse_orphan [==[${scaffold_directory}/${header}]==] [==[${base}]==])")
            endif()
        endif()
    endforeach()
endfunction()

function(_qml2cpp_refuse_orphan header base)
    get_property(directories GLOBAL PROPERTY QML2CPP_DIRECTORIES)
    foreach(directory IN LISTS directories)
        if(EXISTS "${directory}/${base}")
            return()
        endif()
    endforeach()
    message(FATAL_ERROR "qml2cpp: the QML no longer uses the class in\n  ${header}\n"
        "Move its code to the class that replaces it, and delete it.")
endfunction()

# The files that a qt_add_qml_module target has in its module, if it is one.
function(_qml2cpp_files_of_module target result)
    get_property(qml TARGET ${target} PROPERTY QT_QML_MODULE_QML_FILES)
    get_property(others TARGET ${target} PROPERTY QT_QML_MODULE_RESOURCES)
    set(${result} ${qml} ${others} PARENT_SCOPE)
endfunction()

# Gives qt_add_qml_module the files that the project has not listed itself.
function(_qml2cpp_add_to_module target directory)
    _qml2cpp_get_module("${directory}" SOURCE_DIRECTORY LISTED SINGLETONS UNLISTED ASSETS)
    _qml2cpp_files_of_module(${target} present)
    foreach(group LISTED UNLISTED ASSETS)
        set(added_${group} "")
        foreach(path IN LISTS module_${group})
            set(file "${module_SOURCE_DIRECTORY}/${path}")
            if(NOT file IN_LIST present)
                list(APPEND added_${group} "${file}")
                set_property(SOURCE "${file}" PROPERTY QT_RESOURCE_ALIAS "${path}")
                if(group STREQUAL "UNLISTED")
                    set_property(SOURCE "${file}" PROPERTY QT_QML_SKIP_QMLDIR_ENTRY TRUE)
                elseif(path IN_LIST module_SINGLETONS)
                    set_property(SOURCE "${file}" PROPERTY QT_QML_SINGLETON_TYPE TRUE)
                endif()
            endif()
        endforeach()
    endforeach()
    if(added_LISTED OR added_UNLISTED OR added_ASSETS)
        qt6_target_qml_sources(${target} QML_FILES ${added_LISTED} ${added_UNLISTED} RESOURCES ${added_ASSETS})
    endif()
endfunction()

# Without this line in the qmldir, Qt's compiler does not know the base classes of models and items,
# and leaves their bindings to the interpreter. Qt has no command to add it to a module afterwards.
function(_qml2cpp_depend_on_quick target)
    get_property(lines TARGET ${target} PROPERTY _qt_internal_qmldir_content)
    if(lines AND NOT lines MATCHES "depends QtQuick[ \n]")
        set_property(TARGET ${target} APPEND_STRING PROPERTY _qt_internal_qmldir_content "depends QtQuick\n")
    endif()
endfunction()

function(_qml2cpp_refuse_missing_import files uri reason)
    if(files)
        list(JOIN files "\n  " files)
        message(FATAL_ERROR "qml2cpp: ${reason}, a file sees the types and scripts of its module only if it imports it. "
            "Add 'import ${uri} 1.0' to\n  ${files}")
    endif()
endfunction()

# Stops the build where the project and the generator differ about the module, which would
# otherwise show only when the program runs.
function(_qml2cpp_check_module target directory embedded)
    _qml2cpp_get_module("${directory}" URI SOURCE_DIRECTORY RESOURCE_PREFIX LISTED SINGLETONS DECLARATIONS WRAPPED)
    get_property(uri TARGET ${target} PROPERTY QT_QML_MODULE_URI)
    get_property(prefix TARGET ${target} PROPERTY QT_QML_MODULE_RESOURCE_PREFIX)
    _qml2cpp_files_of_module(${target} present)
    if(embedded AND uri STREQUAL module_URI)
        message(FATAL_ERROR "qml2cpp: call qml2cpp_target_sources(${target}) after qt_add_qml_module.")
    endif()
    foreach(path IN LISTS module_DECLARATIONS module_LISTED module_WRAPPED)
        set(file "${module_SOURCE_DIRECTORY}/${path}")
        if(NOT file IN_LIST present)
            continue()
        endif()
        get_property(singleton SOURCE "${file}" PROPERTY QT_QML_SINGLETON_TYPE)
        get_property(alias SOURCE "${file}" PROPERTY QT_RESOURCE_ALIAS)
        if(NOT alias)
            file(RELATIVE_PATH alias "${CMAKE_CURRENT_SOURCE_DIR}" "${file}")
        endif()
        if(NOT uri STREQUAL module_URI)
            message(FATAL_ERROR "qml2cpp: the parameter module is ${module_URI}, but ${target} has ${path} in the "
                "module ${uri}. Give both the same URI.")
        elseif(path IN_LIST module_DECLARATIONS)
            message(FATAL_ERROR "qml2cpp: ${path} declares a C++ class, and would hide it. Take it out of QML_FILES.")
        elseif(path IN_LIST module_SINGLETONS AND NOT singleton)
            message(FATAL_ERROR "qml2cpp: ${path} is a singleton, but Qt is not told so. Take it out of QML_FILES, so "
                "that qml2cpp_target_sources adds it; or set its QT_QML_SINGLETON_TYPE before qt_add_qml_module.")
        elseif(path IN_LIST module_WRAPPED AND NOT "${prefix}/${alias}" STREQUAL "${module_RESOURCE_PREFIX}${path}")
            message(FATAL_ERROR "qml2cpp: the wrapper of ${path} loads\n  ${module_RESOURCE_PREFIX}${path}\n"
                "but qt_add_qml_module puts that file at\n  ${prefix}/${alias}\n"
                "Pass it RESOURCE_PREFIX /qt/qml, or set the parameter resourcePrefix.")
        endif()
    endforeach()
endfunction()

# Adds to a list of resource files the one that leads an import to the module, where Qt needs that.
# Qt 6.8 would take it for a second module of the same name.
function(_qml2cpp_add_detour directory qt lists_name)
    _qml2cpp_get_module("${directory}" URI RESOURCE_PREFIX)
    string(REPLACE "." "/" path "/qt/qml/${module_URI}/")
    if(EXISTS "${directory}/qml2cppImport.qrc"
            AND NOT (${qt}Quick_VERSION VERSION_GREATER_EQUAL 6.5 AND module_RESOURCE_PREFIX STREQUAL path))
        set(${lists_name} ${${lists_name}} "${directory}/qml2cppImport.qrc" PARENT_SCOPE)
    endif()
endfunction()

# No code refers to the registration, so the linker would drop it from an archive.
function(_qml2cpp_keep_registration target key condition)
    get_target_property(type ${target} TYPE)
    if(NOT type STREQUAL "STATIC_LIBRARY")
        return()
    endif()
    set(holder qml2cpp_keeps_${key})
    if(NOT TARGET ${holder})
        set(source "${CMAKE_CURRENT_BINARY_DIR}/${holder}.cpp")
        if(NOT EXISTS "${source}") # its name stands for its content
            file(WRITE "${source}" "void qml2cppRegister_${key}();\n"
                "[[maybe_unused]] static const bool kept = [] { void (*volatile used)() = &qml2cppRegister_${key}; return used != nullptr; }();\n")
        endif()
        add_library(${holder} OBJECT "${source}")
        target_compile_features(${holder} PRIVATE cxx_std_17)
        set_target_properties(${holder} PROPERTIES AUTOMOC OFF AUTOUIC OFF UNITY_BUILD OFF POSITION_INDEPENDENT_CODE ON)
    endif()
    target_sources(${target} INTERFACE "$<${condition}:$<TARGET_OBJECTS:${holder}>>")
endfunction()

# Qt's type registrar takes the classes in a target that is this module. In any other they register
# themselves. The build decides, since qt_add_qml_module may come later.
function(_qml2cpp_add_registration target directory uri)
    string(REPLACE "." "_" key "${uri}")
    string(REPLACE ">" "$<ANGLE-R>" escaped "${directory}")
    set(is_module "$<STREQUAL:$<TARGET_PROPERTY:${target},QT_QML_MODULE_URI>,${uri}>")
    target_sources(${target} PRIVATE
        "$<${is_module}:${escaped}/qml2cppElements_${key}.h>"
        "$<$<NOT:${is_module}>:${escaped}/qml2cppRegistration_${key}.cpp>")
    _qml2cpp_keep_registration(${target} ${key} "$<NOT:${is_module}>")
endfunction()

# Says in `handled` whether the resources are now the business of qt_add_qml_module.
function(_qml2cpp_target_module target directory qt no_resources handled)
    _qml2cpp_get_module("${directory}" URI HAS_CLASSES NEEDS_IMPORT BESIDE_IMPORTERS)
    if(module_HAS_CLASSES)
        _qml2cpp_add_registration(${target} "${directory}" ${module_URI})
        _qml2cpp_depend_on_quick(${target})
    endif()
    get_property(uri TARGET ${target} PROPERTY QT_QML_MODULE_URI)
    if(NOT ${qt}Quick_VERSION VERSION_GREATER_EQUAL 6.8)
        _qml2cpp_refuse_missing_import("${module_NEEDS_IMPORT}" ${module_URI} "before Qt 6.8")
    elseif(no_resources OR uri STREQUAL module_URI)
        qt6_policy(GET QTP0004 folders)
        list(FILTER module_NEEDS_IMPORT INCLUDE REGEX "/")
        # Qt does not tell what REQUIRES implies. If its variable goes, this only asks for the import.
        if(NOT folders STREQUAL "NEW" AND (folders OR NOT __qt_policy_check_version VERSION_GREATER_EQUAL 6.8))
            _qml2cpp_refuse_missing_import("${module_NEEDS_IMPORT}" ${module_URI} "in a folder, without the policy QTP0004")
        endif()
    endif()

    set(embedded FALSE)
    if(NOT no_resources AND uri STREQUAL module_URI)
        _qml2cpp_add_to_module(${target} "${directory}")
        set(${handled} TRUE PARENT_SCOPE)
    elseif(NOT no_resources)
        set(embedded TRUE)
        _qml2cpp_refuse_missing_import("${module_BESIDE_IMPORTERS}" ${module_URI} "beside a file that has the import")
    endif()
    if(CMAKE_VERSION VERSION_LESS 3.19)
        _qml2cpp_check_module(${target} "${directory}" ${embedded})
    else()
        cmake_language(EVAL CODE "cmake_language(DEFER CALL _qml2cpp_check_module ${target} [==[${directory}]==] ${embedded})")
    endif()
endfunction()
