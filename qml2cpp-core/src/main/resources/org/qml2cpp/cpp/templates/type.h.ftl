<#-- Input: DeclaredClassView -->
<#import "common.ftl" as cpp>
<#import "documentation.ftl" as doc>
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

    <@doc.comment documentation ""/>
class ${exported}${type.name} : public ${front}
  <#else>
    <@doc.comment documentation ""/>
    <@head type.name/>
  </#list>
{
    Q_OBJECT
  <#list properties as property>
    <@doc.comment property.documentation/>
    <#if property.isVirtual>
#if QT_VERSION >= QT_VERSION_CHECK(6, 11, 0)
    Q_PROPERTY(${property.declaration} VIRTUAL)
#else
    Q_PROPERTY(${property.declaration})
#endif
    <#else>
    Q_PROPERTY(${property.declaration})
    </#if>
    <#if property.isDefault>
    Q_CLASSINFO("DefaultProperty", ${property.stored.accessors.qml.literal})
    </#if>
  </#list>
  <#assign aliased = functions?filter(function -> function.alias != "")>
  <#list aliased as function>
    Q_PROPERTY(QJSValue ${function.operation.qml.plain} READ ${function.alias} CONSTANT FINAL)
  </#list>

public:
  <#if !hasBase>
    explicit ${type.name}(QObject *parent = nullptr);
  <#elseif entered?has_content>
    using ${front}::${front};
  <#else>
    using ${base}::${baseName};
  </#if>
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

    <@doc.comment property.documentation/>
    <#if property.form == "child">
    /// Owned by this object.
    <#elseif property.form == "view">
    /// Owned by this object. Give it a filter and an order with setFilter() and sortBy().
    <#elseif property.form == "computed">
    /// ${it.changed}() follows what the mock's binding names. Emit it for anything else.
    <#elseif property.form == "constant">
    /// QML may read this only once.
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
    <#if property.isAbstract>
    virtual ${it.type.prefix}${it.getter}() const = 0;
    <#else>
    ${it.type.prefix}${it.getter}() const<#if property.form == "pointer" || property.form == "objects">;<#else> { return ${property.stored.field}; }</#if>
    </#if>
    <#if it.setter != "">
    virtual void ${it.setter}(${it.type.parameterPrefix}value);
    </#if>
  </#list>
  <#list functions>

    <#items as function>
      <#assign it = function.operation>
      <@doc.comment function.documentation/>
      <#if function.isAsync>
    /// QML gets a promise, which is rejected if the future fails or is cancelled.
      </#if>
      <#if it.name != it.qml.plain>
    /// QML calls this as ${it.qml.comment}().
      </#if>
      <#if function.overrides>
    ${it.result.prefix}${it.name}(${it.declaration})${it.qualifier} override = 0;
      <#else>
    ${function.entry?has_content?then("", "Q_INVOKABLE ")}virtual ${it.result.prefix}${it.name}(${it.declaration})${it.qualifier} = 0;
      </#if>
    </#items>
  </#list>
  <#assign notifying = properties?filter(property -> property.notifier != "")>
  <#if notifying?has_content || signals?has_content>

Q_SIGNALS:
    <#list notifying as property>
      <@declareSignal property.stored.accessors.changed property.notifier ""/>
    </#list>
    <#list signals as signal>
      <@doc.comment signal.documentation/>
      <@declareSignal signal.operation.name signal.relay signal.operation.declaration/>
    </#list>
  </#if>
  <@model.roles rows/>
  <#assign stored = properties?filter(property -> !property.isAbstract)>
  <#assign adapted = properties?filter(property -> property.adapter != "")>
  <#if isSingleton || hasBase || stored?has_content || adapted?has_content || aliased?has_content>

private:
    <#if hasBase>
    bool qmlSetUp();
    </#if>
    <#if isSingleton>
    static qml2cpp::Instances &qmlInstances();
    </#if>
    <#list aliased as function>
    QJSValue ${function.alias}();
    </#list>
    <#list adapted as property>
      <#if property.isAbstract>
    QVariantList ${property.adapter}() const;
      <#elseif property.form == "objects">
    QQmlListProperty<${property.element}> ${property.adapter}();
      <#else>
    void ${property.adapter}(${property.stored.accessors.type.parameterPrefix}value);
      </#if>
    </#list>
    <#list stored as property>
      <#if property.form == "pointer" || property.form == "objects">
    qml2cpp::WatchedObjects ${property.stored.field};
      <#else>
    ${property.stored.accessors.type.prefix}${property.stored.field}${property.initializer};
      </#if>
    </#list>
    <#if hasBase>
    // Whichever constructor is used, this comes last.
    const bool m_qmlIsSetUp = qmlSetUp();
    </#if>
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
