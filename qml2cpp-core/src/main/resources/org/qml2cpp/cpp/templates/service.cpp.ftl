<#-- Input: ProvidedClassView -->
<#import "common.ftl" as cpp>
<#import "rows.ftl" as model>
<#assign class = type.name>

#include ${type.include}

<@cpp.namespace type>
  <@model.structFunctions rows/>
  <#list converted as method>
    <#assign call = "static_cast<${class} *>(this)->${method.name}(${method.plainArguments})">
${method.result.prefix}${front}::${method.name}(${method.signature})
{
    <#if method.result.isVoid>${call}<#else>return qml2cpp::handOver(${call})</#if>;
}

  </#list>
${class}::${class}(QObject *parent)
    : ${converted?has_content?then(front, baseName)}(<#rt>
  <@model.arguments rows/>
parent)
{
  <#list usersTypes>
    // Qt 5 finds the types of a call by their names.
    <#items as own>
    qRegisterMetaType<${own.spelled}>("${own.name}");
    </#items>
  </#list>
}
  <@model.setterFunctions rows class/>
  <#list properties as property>
    <#assign it = property.accessors>

${it.type.prefix}${class}::${it.getter}() const
{
    return ${property.field};
}

void ${class}::${it.setter}(${it.type.parameterPrefix}value)
{
    <#assign store = it.type.needsCare?then("assignAndWatch(${property.field}, value, this, &${class}::${it.changed})", "assign(${property.field}, value)")>
    if (<#if rows?has_content>qml2cpp::isOwnThread(this, "${it.setter}") && </#if>qml2cpp::${store})
        Q_EMIT ${it.changed}();
}
  </#list>
  <#list methods as method>
    <#if method.alias != "">

QJSValue ${class}::${method.alias}()
{
    return qml2cpp::methodAsValue(this, "${method.operation.name}");
}
    </#if>
  </#list>
</@cpp.namespace>
