<#-- Input: ProvidedClassView -->
<#import "common.ftl" as cpp>
<#import "rows.ftl" as model>
// What QML needs of ${user.name}, from ${origin.comment}. Your code goes in that class.

<@cpp.guarded type includes>
  <#list shielded>
#ifdef Q_MOC_RUN
    <#items as name>
#undef ${name}
    </#items>
#endif

  </#list>
  <@model.struct rows user exported/>
  <#list converted>
/// Not for your code, whose base is the next class. This one takes QML's calls first, to unwrap
/// variants and to keep results from the garbage collector.
class ${exported}${front} : public ${base}
{
    Q_OBJECT

public:
    using ${base}::${baseName};

    <#items as method>
    Q_INVOKABLE ${method.result.prefix}${method.name}(${method.declaration});
    </#items>
};

  </#list>
class ${exported}${type.name} : public ${converted?has_content?then(front, base)}
{
    Q_OBJECT
  <#list properties as property>
    <#assign it = property.accessors>
    Q_PROPERTY(${property.declaredType}${it.qml.plain} READ ${it.getter} WRITE ${it.setter} NOTIFY ${it.changed})
  </#list>
  <#list methods as method>
    <#if method.alias != "">
    Q_PROPERTY(QJSValue ${method.operation.qml.plain} READ ${method.alias} CONSTANT)
    </#if>
  </#list>

public:
    explicit ${type.name}(QObject *parent = nullptr);
  <@model.setters rows/>
  <#list properties as property>
    <#assign it = property.accessors>

    <#if property.isRenamed>
    /// QML knows it as ${it.qml.comment}.
    </#if>
    ${it.type.prefix}${it.getter}() const;
    void ${it.setter}(${it.type.parameterPrefix}value);
  </#list>
  <#list methods as method>
    <#assign it = method.operation>

    <#if method?is_first>
    // QML calls these.
    </#if>
    <#if it.qml.plain != it.name>
    /// QML calls this as ${it.qml.comment}().
    </#if>
    ${it.needsCare?then("", "Q_INVOKABLE ")}virtual ${it.result.prefix}${it.name}(${it.declaration}) = 0;
  </#list>
  <#if properties?has_content || signals?has_content>

Q_SIGNALS:
    <#list properties as property>
    void ${property.accessors.changed}();
    </#list>
    <#list signals as signal>
    void ${signal.name}(${signal.declaration});
    </#list>
  </#if>
  <@model.roles rows/>
  <#assign aliased = methods?filter(method -> method.alias != "")>
  <#if properties?has_content || aliased?has_content>

private:
    <#list aliased as method>
    QJSValue ${method.alias}();
    </#list>
    <#list properties as property>
    ${property.accessors.type.prefix}${property.field}${property.accessors.type.initializer};
    </#list>
  </#if>
};
</@cpp.guarded>
