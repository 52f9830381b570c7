<#-- Input: ProvidedClassView -->
<#import "common.ftl" as cpp>
// What QML needs of ${user.name}, from ${origin.comment}. Your code goes in that class.

<@cpp.guarded type includes>
  <#list shielded>
#ifdef Q_MOC_RUN
    <#items as name>
#undef ${name}
    </#items>
#endif

  </#list>
  <#list rows as row>
/// Known as ${user.name}::Row. It has no positional form, so no two fields can be swapped.
struct ${exported}${row.struct}
{
    ${row.struct}() { }
    <#list row.fields>

      <#items as field>
    ${field.type.prefix}${field.name}${field.type.initializer};
      </#items>
    </#list>

    <#list row.fields as field>
    [[nodiscard]] ${row.struct} ${field.with}(${field.type.parameterPrefix}${row.parameter}) const;
    </#list>
    bool operator==(const ${row.struct} &) const;
    bool operator!=(const ${row.struct} &) const;
};

  </#list>
  <#list converted>
/// Takes QML's calls first, to unwrap variants and to keep results from the garbage collector.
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
  <#list rows as row>
    <#list row.fields>

      <#items as field>
    void ${field.setter}(int position, ${field.type.parameterPrefix}value<#if row.isTree>, const QModelIndex &parent = {}</#if>);
        <#if row.isTree>
    void ${field.setter}(const QModelIndex &index, ${field.type.parameterPrefix}value);
        </#if>
      </#items>
    </#list>
  </#list>
  <#list properties as property>
    <#assign it = property.accessors>

    /// property ${it.qml.comment}
    ${it.type.prefix}${it.getter}() const;
    void ${it.setter}(${it.type.parameterPrefix}value);
  </#list>
  <#list methods as method>
    <#assign it = method.operation>

    /// QML calls this as ${it.qml.comment}().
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
  <#list rows as row>

protected:
    enum ${row.roleEnum} {
    <#list row.fields as field>
        ${field.role}<#if field?is_first> = Qt::UserRole + 1</#if>,
    </#list>
    };
  </#list>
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
