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
    <#items as signal>
    /// signal ${signal.qml.comment}
    virtual void ${signal.name}(${signal.signature}) = 0;
    </#items>
  </#list>
  <#if hasAccessors>

${access}:<#rt>
    <#list properties as property>

    /// property ${property.qml.comment}
      <@accessors property/>
    </#list>
    <#list functions as function>

    /// function ${function.qml.comment}
    ${function.result.prefix}${function.name}(${function.signature});
    </#list>
    <#list contextValues as value>

    /// context value ${value.qml.comment}
      <@accessors value/>
    </#list>
    <#list objects as object>

    /// objectName ${object.qml.comment}; null while there is no such object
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
