<#-- The parts of a model that have to do with its rows. Each takes a list of no or one ProvidedClassView.Rows. -->
<#macro struct rows user exported>
  <#list rows as row>
/// Known as ${user.name}::Row. It has no positional form, so no two fields can be swapped.
struct ${exported}${row.struct}
{
    ${row.struct}() { }
    <#list row.fields>

      <#items as field>
        <#list field.documentation as line>
    ///${line}
        </#list>
    ${field.type.prefix}${field.name}${field.initializer};
      </#items>
    </#list>

    <#list row.fields as field>
    [[nodiscard]] ${row.struct} ${field.with}(${field.type.parameterPrefix}${row.parameter}) const;
    </#list>
    bool operator==(const ${row.struct} &) const;
    bool operator!=(const ${row.struct} &) const;
};

  </#list>
</#macro>

<#macro setters rows>
  <#list rows as row>
    <#list row.fields>

      <#items as field>
    void ${field.setter}(int position, ${field.type.parameterPrefix}value<#if row.isTree>, const QModelIndex &parent = {}</#if>);
        <#if row.isTree>
    void ${field.setter}(const QModelIndex &index, ${field.type.parameterPrefix}value);
        </#if>
      </#items>
    </#list>
  </#list>
</#macro>

<#macro roles rows>
  <#list rows as row>

protected:
    enum ${row.roleEnum} {
    <#list row.fields as field>
        ${field.role}<#if field?is_first> = Qt::UserRole + 1</#if>,
    </#list>
    };
  </#list>
</#macro>

<#macro structFunctions rows>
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
</#macro>

<#macro arguments rows>
  <#list rows as row>
{
    <#list row.fields as field>
          qml2cpp::role<&Row::${field.name}>(${field.qml.literal}${nested(field.nested)}),
    </#list>
      }, {<#list row.columns> <#items as column>${column}<#sep>, </#items> </#list>}, <#rt>
  </#list>
</#macro>

<#macro setterFunctions rows class>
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
</#macro>

<#function nested roles>
  <#return roles?has_content?then(", { " + roles?map(role -> "qml2cpp::nestedRole(" + role.qml.literal + nested(role.nested) + ")")?join(", ") + " }", "")>
</#function>
