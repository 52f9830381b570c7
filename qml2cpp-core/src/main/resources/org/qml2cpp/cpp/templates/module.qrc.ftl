<#-- Input: ModuleView -->
<RCC>
<#list inside as qmldir>
    <qresource prefix="${qmldir.place.xml}"><file alias="qmldir">${qmldir.file.xml}</file></qresource>
</#list>
</RCC>
