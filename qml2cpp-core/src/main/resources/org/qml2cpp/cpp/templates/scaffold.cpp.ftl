<#-- Input: ScaffoldView -->
<#import "common.ftl" as cpp>
<#assign class = type.name>
#include ${type.include}
<#list includes>

  <#items as header>
#include ${header}
  </#items>
</#list>

<@cpp.namespace type>
${class}::${class}(${parent} *parent)
    : ${base.name}(parent)
{
}
  <#if kind == "wrapper">

${class}::~${class}()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}
  <#elseif kind == "model">

// These two serve the rows given to append() or setRows(). Your own storage can go behind them.

int ${class}::rowCount(const QModelIndex &parent) const
{
    return ${base.name}::rowCount(parent);
}

QVariant ${class}::data(const QModelIndex &index, int role) const
{
    return ${base.name}::data(index, role);
}
  </#if>
  <#list definitions as definition>

${definition}
  </#list>
</@cpp.namespace>
