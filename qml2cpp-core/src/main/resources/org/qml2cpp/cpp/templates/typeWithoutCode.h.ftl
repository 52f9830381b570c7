<#-- Input: DeclaredClassView -->
<#import "common.ftl" as cpp>
<#import "documentation.ftl" as doc>
// ${source.comment} declares only enums, so there is nothing for a class of yours to implement.

<@cpp.guarded user, [type.include]>
  <@doc.comment documentation ""/>
class ${exported}${user.name} : public ${type.name}
{
    Q_OBJECT

public:
    using ${type.name}::${type.name};
};
</@cpp.guarded>
