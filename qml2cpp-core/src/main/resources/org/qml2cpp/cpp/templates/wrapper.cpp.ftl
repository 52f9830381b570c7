<#-- Input: WrapperView -->
<#import "common.ftl" as cpp>
<#assign class = type.name>

#include ${type.include}

<@cpp.namespace type>
  <#if hasIndex>
struct ${class}::QmlIndex
{
    <#list properties as property>
    static constexpr int ${property.getter} = ${property?index};
    </#list>
    <#list functions as function>
    static constexpr int ${function.name} = ${function?index};
    </#list>
};

  </#if>
${class}::${class}(QObject *parent)
    : QmlComponentWrapper(${url.literal}, parent)
{
  <#if singleton.plain != "">
    qmlBridge().setSingleton(${singleton.literal});
  </#if>
  <#list importPaths as path>
    qmlBridge().addImportPath(${path.literal});
  </#list>
  <#list properties as property>
    qmlBridge().addProperty(QmlIndex::${property.getter}, ${property.qml.literal}, &${class}::${property.changed});
    <#if property.initial != "">
    qmlBridge().addRequiredValue(${property.qml.literal}, &${class}::${property.initial});
    </#if>
  </#list>
  <#list signals as signal>
    qmlBridge().addSignal(${signal.qml.literal}, &${class}::${signal.name});
  </#list>
  <#list functions as function>
    qmlBridge().addFunction(QmlIndex::${function.name}, ${function.qml.literal}, ${function.parameters?size});
  </#list>
  <#list contextValues as value>
    qmlBridge().addContextValue(${value.qml.literal}, &${class}::${value.initial});
  </#list>
  <#list services as service>
    <#assign way = service.required?then("Required", "Context")>
    <#if service.hook != "" || service.initial != "">
    qmlBridge().add${way}Value(${service.qml.literal}, &${class}::${(service.hook != "")?then(service.hook, service.initial)});
    <#else>
    qmlBridge().add${way}Object(${service.qml.literal}, &${service.field});
    </#if>
  </#list>
}

${class}::~${class}()
{
    unloadQml();
}
  <#list properties as property>

${property.type.prefix}${class}::${property.getter}() const
{
    return qmlBridge().read<${property.type.spelled}>(QmlIndex::${property.getter});
}
    <#if property.setter != "">

void ${class}::${property.setter}(${property.type.parameterPrefix}value)
{
    qmlBridge().write(QmlIndex::${property.getter}, value);
}
    </#if>
  </#list>
  <#list functions as function>

${function.result.prefix}${class}::${function.name}(${function.signature})
{
    ${function.result.isVoid?then("", "return ")}qmlBridge().call<${function.result.spelled}>(QmlIndex::${function.name}<#list function.parameters as parameter>, ${parameter.name}</#list>);
}
  </#list>
  <#list contextValues as value>

${value.type.prefix}${class}::${value.getter}() const
{
    return qmlBridge().contextValue<${value.type.spelled}>(${value.qml.literal});
}

void ${class}::${value.setter}(${value.type.parameterPrefix}value)
{
    qmlBridge().setContextValue(${value.qml.literal}, value);
}
  </#list>
  <#list objects as object>

${object.type.prefix}${class}::${object.getter}() const
{
    return qobject_cast<${object.type.spelled}>(qmlBridge().object(${object.qml.literal}<#list object.lookalikes>, { <#items as lookalike>${lookalike.literal}<#sep>, </#items> }</#list>));
}

${object.refClass} ${class}::${object.ref}() const
{
    return ${object.refClass}(${object.getter}());
}
    <#if object.embed != "">

bool ${class}::${object.embed}(QQuickItem *item)
{
    return qmlBridge().embed(this->${object.getter}(), item);
}

bool ${class}::${object.embed}(QmlComponentWrapper &wrapper)
{
    return qmlBridge().embed(this->${object.getter}(), wrapper);
}
    </#if>
  </#list>
  <#list services as service>
    <#if service.hook != "">

QAbstractItemModel *${class}::${service.hook}()
{
    return <#if service.field != "">&${service.field}<#else>${service.initial}()</#if>;
}
    </#if>
  </#list>
</@cpp.namespace>
