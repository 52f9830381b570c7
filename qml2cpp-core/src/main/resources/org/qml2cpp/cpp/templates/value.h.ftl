<#-- Input: ValueView -->
<#import "common.ftl" as cpp>
<#import "documentation.ftl" as doc>
// What ${source.comment} declares. It has no positional form, so no two fields can be swapped.

#ifndef ${type.guard}
#define ${type.guard}

<@cpp.includes includes/>

<@cpp.namespace type>
  <#list shielded>
#ifdef Q_MOC_RUN
    <#items as name>
#undef ${name}
    </#items>
#endif

  </#list>
  <@doc.comment documentation ""/>
struct ${exported}${type.name}
{
    Q_GADGET
#if QT_VERSION_MAJOR >= 6
  <#if engineName == "">
    QML_ANONYMOUS
  <#else>
    QML_VALUE_TYPE(${engineName})
  </#if>
#endif
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    QML_STRUCTURED_VALUE
#endif
  <#list fields as field>
    <@doc.comment field.documentation/>
    Q_PROPERTY(${field.declaration})
  </#list>

public:
    ${type.name}() { }
  <#list fields>

    <#items as field>
      <@doc.comment field.documentation/>
    ${field.type.prefix}${field.name}${field.initializer};
    </#items>
  </#list>
  <#list fields as field>

    [[nodiscard]] ${type.name} ${field.with}(${field.type.parameterPrefix}${parameter}) const
    {
        return qml2cpp::with(*this, &${type.name}::${field.name}, ${parameter});
    }
  </#list>

    bool operator==(const ${type.name} &<#if fields?has_content>${parameter}</#if>) const
    {
        return <#list fields as field>qml2cpp::same(${field.name}, ${parameter}.${field.name})<#sep>${"\n"}                && <#else>true</#list>;
    }
    bool operator!=(const ${type.name} &${parameter}) const { return !(*this == ${parameter}); }

    /// Teaches Qt to make one of a script's object. The generated classes call this.
    static void qmlRegister();
};
</@cpp.namespace>

Q_DECLARE_METATYPE(${type.qualified})

#endif
