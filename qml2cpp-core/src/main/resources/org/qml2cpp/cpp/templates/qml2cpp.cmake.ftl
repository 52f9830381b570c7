<#-- Input: BuildView -->
<#assign here = r"${CMAKE_CURRENT_LIST_DIR}">
#
#   include(<this file>)
#   qml2cpp_target_sources(<target> [NO_RESOURCES] [FROM <this directory>])

include("${here}/base/qml2cppRefresh.cmake")
include("${here}/base/qml2cppTarget.cmake")

_qml2cpp_refresh("${here}" "${sourceDirectory.cmake}" _qml2cpp_regenerated)
if(_qml2cpp_regenerated)
    include("${r"${CMAKE_CURRENT_LIST_FILE}"}")
    return()
endif()

_qml2cpp_register("${here}"
    SCAFFOLD_DIRECTORY "${scaffoldDirectory.cmake}"
<#if exportMacro?has_content>
    EXPORT_MACRO ${exportMacro}
</#if>
<#if hidesSystemHeader>
    HIDES_SYSTEM_HEADER
</#if>
    RUNTIME
<#list runtime as file>
        "${file}"
</#list>
    GENERATED
<#list generated as file>
        "${file.cmake}"
</#list>
    UNITS
<#list units as unit>
        "${unit.cmake}"
</#list>
    SCAFFOLDS
<#list scaffolds as file>
        "${file.cmake}"
</#list>
)
