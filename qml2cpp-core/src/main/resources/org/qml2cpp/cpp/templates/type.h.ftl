<#-- Input: DeclaredClassView -->
<#import "common.ftl" as cpp>
<#import "rows.ftl" as model>
// What ${source.comment} declares. Your code goes in ${user.name}, which derives from this.

#ifndef ${type.guard}
#define ${type.guard}

<@cpp.includes includes/>
<#list later>

#if QT_VERSION_MAJOR >= 6
  <#items as header>
Q_MOC_INCLUDE(${header})
  </#items>
#endif
</#list>
<#assign declared = forwards + (isSingleton && !forwards?map(other -> other.qualified)?seq_contains(user.qualified))?then([user], [])>
<#list declared>

  <#items as other>
<#if other.namespace == "">class ${other.name};<#else>namespace ${other.namespace} { class ${other.name}; }</#if>
  </#items>
</#list>

<@cpp.namespace type>
  <#list shielded>
#ifdef Q_MOC_RUN
    <#items as name>
#undef ${name}
    </#items>
#endif

  </#list>
  <@model.struct rows user exported/>
  <#list entered>
/// Not for your code, whose base is the next class. This one passes on the calls of QML that need
/// another name or a conversion.
    <@head front/>
{
    Q_OBJECT

public:
    using ${base}::${baseName};

    <#items as function>
      <#assign it = function.entry[0]>
    Q_INVOKABLE ${it.result.prefix}${it.name}(${it.declaration});
    </#items>
};

class ${exported}${type.name} : public ${front}
  <#else>
    <@head type.name/>
  </#list>
{
    Q_OBJECT
  <#list properties as property>
    Q_PROPERTY(${property.declaration})
    <#if property.isDefault>
    Q_CLASSINFO("DefaultProperty", ${property.stored.accessors.qml.literal})
    </#if>
  </#list>
  <#assign aliased = functions?filter(function -> function.alias != "")>
  <#list aliased as function>
    Q_PROPERTY(QJSValue ${function.operation.qml.plain} READ ${function.alias} CONSTANT FINAL)
  </#list>

public:
    explicit ${type.name}(QObject *parent = nullptr);
  <#if isSingleton>

    /// The object that an engine's QML sees. Without an engine, that of the program's only one.
    static ${user.name} *instance(QQmlEngine *engine = nullptr);
    /// Makes every engine use an object of yours. Call it before any QML is loaded.
    static void setInstance(${user.name} *object);
  </#if>
  <#list unhidden>

    <#items as name>
    using ${base}::${name};
    </#items>
  </#list>
  <@model.setters rows/>
  <#list properties as property>
    <#assign it = property.stored.accessors>

    <#if property.form == "child">
    /// Owned by this object.
    <#elseif property.form == "pointer">
    /// Not owned. It becomes null when that object is deleted.
    <#elseif property.form == "objects">
    /// Not owned. An object leaves the list when it is deleted.
    </#if>
    <#if !property.isSettable && it.setter != "">
    /// Read-only in QML.
    </#if>
    <#if it.getter != it.qml.plain>
    /// QML knows it as ${it.qml.comment}.
    </#if>
    ${it.type.prefix}${it.getter}() const<#if property.form == "pointer" || property.form == "objects">;<#else> { return ${property.stored.field}; }</#if>
    <#if it.setter != "">
    virtual void ${it.setter}(${it.type.parameterPrefix}value);
    </#if>
  </#list>
  <#list functions>

    <#items as function>
      <#assign it = function.operation>
      <#if it.name != it.qml.plain>
    /// QML calls this as ${it.qml.comment}().
      </#if>
    ${function.entry?has_content?then("", "Q_INVOKABLE ")}virtual ${it.result.prefix}${it.name}(${it.declaration}) = 0;
    </#items>
  </#list>
  <#assign notifying = properties?filter(property -> property.notifier != "")>
  <#if notifying?has_content || signals?has_content>

Q_SIGNALS:
    <#list notifying as property>
      <@declareSignal property.stored.accessors.changed property.notifier ""/>
    </#list>
    <#list signals as signal>
      <@declareSignal signal.operation.name signal.relay signal.operation.declaration/>
    </#list>
  </#if>
  <@model.roles rows/>
  <#if isSingleton || properties?has_content || aliased?has_content>

private:
    <#if isSingleton>
    static qml2cpp::Instances &qmlInstances();
    </#if>
    <#list aliased as function>
    QJSValue ${function.alias}();
    </#list>
    <#list properties?filter(property -> property.adapter != "") as property>
      <#if property.form == "objects">
    QQmlListProperty<${property.element}> ${property.adapter}();
      <#else>
    void ${property.adapter}(${property.stored.accessors.type.parameterPrefix}value);
      </#if>
    </#list>
    <#list properties as property>
      <#if property.form == "pointer" || property.form == "objects">
    qml2cpp::WatchedObjects ${property.stored.field};
      <#else>
    ${property.stored.accessors.type.prefix}${property.stored.field}${property.initializer};
      </#if>
    </#list>
  </#if>
};
</@cpp.namespace>

#endif
<#macro head class>
  <#if base == mocBase>
class ${exported}${class} : public ${base}
  <#else>
#ifdef Q_MOC_RUN // Qt's tools cannot follow a template
class ${class} : public ${mocBase}
#else
class ${exported}${class} : public ${base}
#endif
  </#if>
</#macro>
<#macro declareSignal name relay parameters>
    void ${name}(${parameters});
  <#if relay != name>
    void ${relay}(${parameters}); // follows ${name}, for QML
  </#if>
</#macro>
