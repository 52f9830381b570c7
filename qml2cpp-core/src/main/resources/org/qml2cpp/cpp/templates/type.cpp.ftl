<#-- Input: DeclaredClassView -->
<#import "common.ftl" as cpp>
<#import "rows.ftl" as model>
<#assign class = type.name>

#include ${type.include}

#include ${user.include}
<#list later?filter(header -> header != user.include) as header>
#include ${header}
</#list>

<@cpp.namespace type>
static_assert(qml2cpp::Subclass<${user.name}, ${class}<#if !isCreatable && !isSingleton>, ${user.name} *</#if>>::isComplete, "${user.name} must derive from ${class}, and have Q_OBJECT");
  <#if isCreatable>
static_assert(std::is_abstract_v<${user.name}> || std::is_default_constructible_v<${user.name}>,
              "QML cannot create a ${user.name} without a default constructor; write @CppType { creatable: false }");
  </#if>
  <#list hideable as member>
QML2CPP_NOT_HIDDEN(${user.name}, ${member.name}, ${member.isVirtual?c});
  </#list>
  <#list ancestors as ancestor>
    <#list ancestor.hideable as member>
QML2CPP_NOT_HIDDEN_IN(${user.name}, ${ancestor.type.qualified}, ${member.name}, ${member.isVirtual?c});
    </#list>
  </#list>

  <@model.structFunctions rows/>
  <#list entered as function>
    <#assign it = function.entry[0]>
    <#assign call = "static_cast<${class} *>(this)->${function.operation.name}(${function.arguments})">
${it.result.prefix}${front}::${it.name}(${it.signature})
{
    <#if function.isAsync>return qml2cpp::promiseFor(this, ${call})<#elseif it.result.isVoid>${call}<#elseif function.convertsResult>return qml2cpp::toQml(${call}).toList()<#else>return qml2cpp::handOver(${call})</#if>;
}

  </#list>
  <#if hasBase>
bool ${class}::qmlSetUp()
  <#else>
${class}::${class}(QObject *parent)
    : ${entered?has_content?then(front, baseName)}(<#rt>
  <@model.arguments rows/>
parent)
  </#if>
{
  <#if !isEditable>
    qmlRefuseEdits();
  </#if>
  <#list valueTypes as struct>
    ${struct}::qmlRegister();
  </#list>
  <#list registered>
    // Qt 5 finds the types of a call by their names.
    <#items as own>
    qRegisterMetaType<${own.spelled}>("${own.name}");
    </#items>
  </#list>
  <#list properties as property>
    <#assign it = property.stored.accessors>
    <#if property.form == "child">
    ${property.stored.field} = new ${property.element};
    ${property.stored.field}->setParent(this);
      <#list property.childValues as value>
    ${property.stored.field}->QObject::setProperty(${value.qml.literal}, ${value.variant});
      </#list>
    <#elseif it.changed != property.notifier>
    connect(this, &${class}::${it.changed}, this, &${class}::${property.notifier});
    </#if>
  </#list>
  <#list signals?filter(signal -> signal.relay != signal.operation.name) as signal>
    connect(this, &${class}::${signal.operation.name}, this, &${class}::${signal.relay});
  </#list>
  <#list properties?filter(property -> property.form == "view") as view>
    ${view.stored.field} = new ${view.element}(${view.model}, this);
  </#list>
  <#list properties as property>
    <#list property.sources as source>
      <#if source.signal == "">
    qml2cpp::follow(${source.object}, ${source.qml.literal}, this, &${class}::${property.stored.accessors.changed});
      <#else>
    connect(this, &${class}::${source.signal}, this, &${class}::${property.stored.accessors.changed});
      </#if>
    </#list>
  </#list>
  <#list inheritedValues as value>
    QObject::setProperty(${value.qml.literal}, ${value.variant});
  </#list>
  <#if hasBase>
    return true;
  </#if>
}
  <#if isSingleton>

qml2cpp::Instances &${class}::qmlInstances()
{
    static qml2cpp::Instances all("${user.name}", &qml2cpp::makeIfPossible<${user.name}>);
    return all;
}

${user.name} *${class}::instance(QQmlEngine *engine)
{
    return static_cast<${user.name} *>(qmlInstances().get(engine));
}

void ${class}::setInstance(${user.name} *object)
{
    qmlInstances().set(object);
}
  </#if>
  <@model.setterFunctions rows class/>
  <#list properties?filter(property -> property.isAbstract && property.adapter != "") as property>

QVariantList ${class}::${property.adapter}() const
{
    return qml2cpp::toQml(${property.stored.accessors.getter}()).toList();
}
  </#list>
  <#list properties?filter(property -> property.stored.accessors.setter != "") as property>
    <#assign it = property.stored.accessors field = property.stored.field>
    <#if property.form == "pointer" || property.form == "objects">

${it.type.prefix}${class}::${it.getter}() const
{
    return ${field}.${(property.form == "pointer")?then("one", "all")}<${property.element}>();
}
    </#if>

void ${class}::${it.setter}(${it.type.parameterPrefix}value)
{
    <#if property.form == "value">
    if (${field} == value)
        return;
    ${field} = value;
    Q_EMIT ${it.changed}();
      <#list property.dependents as signal>
    Q_EMIT ${signal}();
      </#list>
    <#elseif property.form == "variant">
    if (qml2cpp::assignAndWatch(${field}, value, this, &${class}::${it.changed}))
        Q_EMIT ${it.changed}();
    <#else>
    ${field}.assign(value, this, &${class}::${it.changed});
    </#if>
}
    <#if property.form == "objects">

QQmlListProperty<${property.element}> ${class}::${property.adapter}()
{
    return ${field}.listProperty<${property.element}<#if property.isSettable>, &${class}::${it.setter}</#if>>(this);
}
    <#elseif property.adapter != "">

void ${class}::${property.adapter}(${it.type.parameterPrefix}value)
{
    ${it.setter}(qml2cpp::fromQml<${it.type.spelled}>(value));
}
    </#if>
  </#list>
  <#list functions?filter(function -> function.alias != "") as function>

QJSValue ${class}::${function.alias}()
{
    return qml2cpp::methodAsValue(this, "${function.entry?has_content?then(function.entry[0], function.operation).name}");
}
  </#list>
</@cpp.namespace>
