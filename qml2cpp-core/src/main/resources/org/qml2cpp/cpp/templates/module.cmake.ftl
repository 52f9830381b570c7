<#-- Input: ModuleView -->
<#assign here = r"${CMAKE_CURRENT_LIST_DIR}">
# What the QML module is made of. qml2cpp.cmake includes this.

include("${here}/base/qml2cppModules.cmake")

_qml2cpp_register_module("${here}"
    URI ${uri}
    SOURCE_DIRECTORY "${sourceDirectory.cmake}"
    RESOURCE_PREFIX "${resourcePrefix.cmake}"
<#if hasClasses>
    HAS_CLASSES
</#if>
<@files "QMLDIRS" qmldirs?map(qmldir -> qmldir.file)/>
<@files "LISTED" listed/>
<@files "SINGLETONS" singletons/>
<@files "UNLISTED" unlisted/>
<@files "ASSETS" assets/>
<@files "DECLARATIONS" declarations/>
<@files "WRAPPED" wrapped/>
<@files "NEEDS_IMPORT" needsImport/>
<@files "BESIDE_IMPORTERS" besideImporters/>
)
<#macro files keyword paths>
  <#list paths>
    ${keyword}
    <#items as path>
        "./${path.cmake}"
    </#items>
  </#list>
</#macro>
