<#-- Input: WrapperView -->
<#import "common.ftl" as cpp>
// The C++ side of ${source.comment}. Your code goes in ${user.name}, which derives from this.

<@cpp.guarded type includes>
class ${exported}${type.name} : public QmlComponentWrapper
{
    Q_OBJECT

public:
  <#list enums as enum>
    enum class ${enum.name} {
    <#list enum.keys as key>
        ${key.name} = ${key.value},
    </#list>
    };
    Q_ENUM(${enum.name})

  </#list>
    explicit ${type.name}(QObject *parent = nullptr);
    ~${type.name}() override;
  <#list properties>

Q_SIGNALS:
    <#items as property>
    void ${property.changed}();
    </#items>
  </#list>
  <#list signals>

protected Q_SLOTS:
    // The QML's signals arrive here.
    <#items as signal>
      <@renamed signal.qml signal.name/>
    virtual void ${signal.name}(${signal.signature}) = 0;
    </#items>
  </#list>
  <#if hasAccessors>

${access}:<#rt>
    <#list properties as property>

      <#if property?is_first>
    // The QML's properties. A setter removes the binding.
      </#if>
      <#list services?filter(service -> service.required && service.qml.plain == property.qml.plain) as service>
    /// Holds ${(service.field != "")?then(service.field, service.initial + "()")} once loaded. Use that, which is typed.
      <#else>
        <@renamed property.qml property.getter/>
      </#list>
      <@accessors property/>
    </#list>
    <#list functions as function>

      <#if function?is_first>
    // Each calls the QML's function.
      </#if>
      <@renamed function.qml function.name/>
    ${function.result.prefix}${function.name}(${function.signature});
    </#list>
    <#list contextValues as value>

    /// What QML knows as ${value.qml.comment}.
      <@accessors value/>
    </#list>
    <#list objects as object>

    /// The object whose objectName is "${object.qml.comment}"; null while there is none.
    ${object.type.prefix}${object.getter}() const;
    ${object.refClass} ${object.ref}() const;
      <#if object.embed != "">
    bool ${object.embed}(QQuickItem *item);
    bool ${object.embed}(QmlComponentWrapper &wrapper);
      </#if>
    </#list>
  </#if>
  <#assign asked = (properties + contextValues)?filter(value -> value.initial != "")>
  <#if asked?has_content || services?has_content>

protected:<#rt>
    <#list asked as value>

    /// The first value of ${value.qml.comment}, unless its setter was called before the load.
    virtual ${value.type.prefix}${value.initial}() = 0;
    </#list>
    <#list services as service>

      <#if service.field != "">
    /// What QML knows as ${service.qml.comment}.
    ${service.className} ${service.field};
      <#else>
    /// What QML knows as ${service.qml.comment}. It must outlive the loaded QML.
    virtual ${service.pointer.prefix}${service.initial}() = 0;
      </#if>
      <#if service.hook != "">
    /// Override this to give QML a sorted or filtered view of that model.
    virtual QAbstractItemModel *${service.hook}();
      </#if>
    </#list>
  </#if>
  <#if hasIndex>

private:
    struct QmlIndex;
  </#if>
};
</@cpp.guarded>
<#macro accessors value>
    ${value.type.prefix}${value.getter}() const;
  <#if value.setter != "">
    void ${value.setter}(${value.type.parameterPrefix}value);
  </#if>
</#macro>
<#macro renamed qml name>
  <#if qml.plain != name>
    /// QML knows it as ${qml.comment}.
  </#if>
</#macro>
