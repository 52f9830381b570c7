<#-- Input: ClassStandIn -->
// Stands in for the C++ class that QML calls ${name}. Delete the line above to keep your changes.
<#if isSingleton>
pragma Singleton
</#if>
import QtQuick 2.15

${root} {
<#list enums as enum>
    enum ${enum.name} { ${enum.keys?join(", ")} }
</#list>
<#list properties as property>
    property ${property.type} ${property.name}<#if property.value != "">: ${property.value}</#if>
</#list>
<#list signals as signal>
    signal ${signal.name}(<#list signal.parameters as parameter>var ${parameter}<#sep>, </#list>)
</#list>
<#list functions as function>
    function ${function.name}(${function.parameters?join(", ")}) { }
</#list>
}
