<#-- Input: ScaffoldView -->
<#import "common.ftl" as cpp>
// This file is yours: qml2cpp wrote it once, from ${origin.comment}, and never touches it again.

#pragma once

#include ${base.include}
<#list headers as header>
#include ${header}
</#list>

<@cpp.namespace type>
class ${exported}${type.name} : public ${base.name}
{
    Q_OBJECT

public:
    explicit ${type.name}(${parent} *parent = nullptr);
  <#if kind == "wrapper">
    ~${type.name}() override;
  <#elseif kind == "model">

    int rowCount(const QModelIndex &parent = QModelIndex()) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
  </#if>
  <#list overrides>

    <#if kind == "wrapper">
protected:
    </#if>
    <#items as operation>
    ${operation.override}
    </#items>
  </#list>
};
</@cpp.namespace>
