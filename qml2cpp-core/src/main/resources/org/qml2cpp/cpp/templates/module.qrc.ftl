<#-- Input: ModuleView -->
<RCC>
<#list qmldirs as qmldir>
    <qresource prefix="${qmldir.place.xml}"><file alias="qmldir">${qmldir.file.xml}</file></qresource>
</#list>
</RCC>
