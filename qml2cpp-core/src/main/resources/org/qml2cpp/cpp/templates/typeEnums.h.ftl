<#-- Input: DeclaredClassView -->
<#import "common.ftl" as cpp>
// The enums of ${source.comment}, apart from the rest so that any other header can include them.

<@cpp.guarded enumClass, [plainHeader]>
class ${exported}${enumClass.name} : public ${plainBase}
{
    Q_OBJECT

public:
    using ${plainBase}::${plainBaseName};
  <#list enums as enum>

    enum class ${enum.name} {
    <#list enum.keys as key>
        ${key.name} = ${key.value},
    </#list>
    };
    Q_ENUM(${enum.name})
    <#if enum.alias != enum.name>
    using ${enum.alias} = ${enum.name};
    </#if>
  </#list>
};
</@cpp.guarded>
