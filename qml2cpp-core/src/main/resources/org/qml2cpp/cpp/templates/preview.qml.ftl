<#-- Input: PreviewView -->
// Sample data, so that the QML opens without its C++. Delete the line above to keep your changes.

import QtQuick 2.0
<#list imports as uri>
import ${uri} 1.0 as Mock
</#list>

<#if form == "object">
${objects[0].type} {
  <@members objects[0] "    "/>
}
<#elseif form == "values">
QtObject {
    id: values

  <@declare values "    "/>

    // This file can only give the context an object, so the plain values go where scripts look last.
    Component.onCompleted: [<#list values as value>"${value.name}"<#sep>, </#list>].forEach(function (name) {
        Object.defineProperty(Object.prototype, name, { configurable: true, get: function () { return values[name] } })
    })
}
<#else>
Loader {
  <@declare values "    "/>
  <#list objects as object>
    property QtObject ${object.name}: ${object.type} {
    <@members object "        "/>
    }
  </#list>

    Component.onCompleted: setSource(${opens.script}, {<#list passes as name> ${name}: sample_${name}<#sep>,</#list> })
    onLoaded: item.visible = true
}
</#if>
<#macro declare properties indent>
  <#list properties as property>
${indent}property ${property.type} ${property.name}: ${property.value}
  </#list>
</#macro>
<#macro members object indent>
  <@declare object.properties indent/>
  <#list object.signals as signal>
${indent}signal ${signal.name}(<#list signal.parameters as parameter>var ${parameter}<#sep>, </#list>)
  </#list>
  <#list object.functions as function>
${indent}function ${function.name}() {<#if function.result != ""> return ${function.result}</#if> }
  </#list>
  <#list object.rows as row>
${indent}ListElement { <#list row.values as value>${value.name}: ${value.value}<#sep>; </#list> }
  </#list>
</#macro>
