<#-- Input: ProvidedClassView -->
<#import "common.ftl" as cpp>
<#assign class = type.name>

#include ${type.include}

<@cpp.namespace type>
  <#list rows as row>
    <#list row.fields as field>
${row.struct} ${row.struct}::${field.with}(${field.type.parameterPrefix}${row.parameter}) const
{
    return qml2cpp::with(*this, &${row.struct}::${field.name}, ${row.parameter});
}

    </#list>
bool ${row.struct}::operator==(const ${row.struct} &<#if row.fields?has_content>${row.parameter}</#if>) const
{
    return <#list row.fields as field>qml2cpp::same(${field.name}, ${row.parameter}.${field.name})<#sep>${"\n"}        && <#else>true</#list>;
}

bool ${row.struct}::operator!=(const ${row.struct} &${row.parameter}) const
{
    return !(*this == ${row.parameter});
}

  </#list>
  <#list converted as method>
    <#assign call = "static_cast<${class} *>(this)->${method.name}(${method.plainArguments})">
${method.result.prefix}${front}::${method.name}(${method.signature})
{
    <#if method.result.isVoid>${call}<#else>return qml2cpp::handOver(${call})</#if>;
}

  </#list>
${class}::${class}(QObject *parent)
    : ${converted?has_content?then(front, baseName)}(<#rt>
  <#list rows as row>
{
    <#list row.fields as field>
          qml2cpp::role<&Row::${field.name}>(${field.qml.literal}${nested(field.nested)}),
    </#list>
      }, {<#list row.columns> <#items as column>${column}<#sep>, </#items> </#list>}, <#rt>
  </#list>
parent)
{
  <#list usersTypes>
    // Qt 5 finds the types of a call by their names.
    <#items as own>
    qRegisterMetaType<${own.spelled}>("${own.name}");
    </#items>
  </#list>
}
  <#list rows as row>
    <#list row.fields as field>

void ${class}::${field.setter}(int position, ${field.type.parameterPrefix}value<#if row.isTree>, const QModelIndex &parent</#if>)
{
    qmlSetField<&Row::${field.name}>(${field.role}, position, value, ${row.isTree?then("parent", "{}")});
}
      <#if row.isTree>

void ${class}::${field.setter}(const QModelIndex &index, ${field.type.parameterPrefix}value)
{
    ${field.setter}(index.row(), value, index.parent());
}
      </#if>
    </#list>
  </#list>
  <#list properties as property>
    <#assign it = property.accessors>

${it.type.prefix}${class}::${it.getter}() const
{
    return ${property.field};
}

void ${class}::${it.setter}(${it.type.parameterPrefix}value)
{
    if (<#if rows?has_content>qml2cpp::isOwnThread(this, "${it.setter}") && </#if>qml2cpp::assign(${property.field}, value))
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
<#function nested roles>
  <#return roles?has_content?then(", { " + roles?map(role -> "qml2cpp::nestedRole(" + role.qml.literal + nested(role.nested) + ")")?join(", ") + " }", "")>
</#function>
