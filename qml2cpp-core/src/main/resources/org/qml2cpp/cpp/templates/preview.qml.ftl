<#-- Input: PreviewView -->
// Sample data, so that the QML opens without its C++.

import QtQuick 2.0

${type} {
<#list properties as property>
    property ${property.type} ${property.name}: ${property.value}
</#list>
<#list signals as signal>
    signal ${signal.name}(<#list signal.parameters as parameter>var ${parameter}<#sep>, </#list>)
</#list>
<#list functions as function>
    readonly property var ${function.name}: function () {<#if function.result != ""> return ${function.result}</#if> }
</#list>
<#list rows as row>
    ListElement { <#list row.values as value>${value.name}: ${value.value}<#sep>; </#list> }
</#list>
}
