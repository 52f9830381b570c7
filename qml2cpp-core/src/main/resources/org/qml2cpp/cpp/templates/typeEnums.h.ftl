<#-- Input: DeclaredClassView -->
<#import "common.ftl" as cpp>
<#import "documentation.ftl" as doc>
// The enums of ${source.comment}, apart from the rest so that any other header can include them.

#ifndef ${enumClass.guard}
#define ${enumClass.guard}

<@cpp.includes plainHeaders/>

<@cpp.namespace enumClass>
class ${exported}${enumClass.name} : public ${plainBase}
{
    Q_OBJECT

public:
    using ${plainBase}::${plainBaseName};
  <#list enums as enum>

    <@doc.comment enum.documentation/>
    enum class ${enum.name} {
    <#list enum.keys as key>
      <@doc.comment key.documentation "        "/>
        ${key.name} = ${key.value},
    </#list>
    };
    Q_ENUM(${enum.name})
    <#if enum.flags != "">
    Q_DECLARE_FLAGS(${enum.flags}, ${enum.name})
    Q_FLAG(${enum.flags})
    </#if>
    <#if enum.alias != enum.name>
    using ${enum.alias} = ${enum.name};
    </#if>
  </#list>
};
  <#list enums?filter(enum -> enum.flags != "") as enum>

Q_DECLARE_OPERATORS_FOR_FLAGS(${enumClass.name}::${enum.flags})
  </#list>
</@cpp.namespace>
<#list enums?filter(enum -> enum.flags != "")>

#if QT_VERSION_MAJOR < 6 // which passes flags to scripts as numbers only if it takes them for an enum
  <#items as enum>
template <>
struct QtPrivate::QMetaTypeTypeFlags<${enumClass.qualified}::${enum.flags}>
{
    enum { Flags = QMetaType::MovableType | QMetaType::IsEnumeration };
};
  </#items>
#endif
</#list>

#endif
