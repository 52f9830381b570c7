<#-- Input: ReferenceView -->
<#import "common.ftl" as cpp>
// A typed handle to a QML ${qml.comment}. It is cheap to copy, and safe when the object is gone.

<@cpp.guarded type includes>
// A template, so that the compiler works only on the members that are used.
template <typename = void>
class ${type.name}T : public ${base}
{
public:
    explicit ${type.name}T(QObject *object = nullptr) : ${base}(object) { }
  <#list properties>

    <#items as property>
    ${property.type.prefix}${property.getter}() const { return qmlRead<${property.type.spelled}>(${property.qml.literal}); }
      <#if property.setter != "">
    void ${property.setter}(${property.type.parameterPrefix}value) const { qmlWrite(${property.qml.literal}, value); }
      </#if>
    </#items>
  </#list>
  <#list functions>

    <#items as function>
      <@call function/>
    </#items>
  </#list>
  <#list overloads>

    // As templates, these lose a tie with those above, so that they make no call ambiguous.
    <#items as function>
    template <typename = void>
      <@call function/>
    </#items>
  </#list>
  <#list signals as signal>

    template <typename Functor>
    QMetaObject::Connection ${signal.name}(const QObject *context, Functor functor) const
    {
        return qmlConnect<${signal.types}>(${signal.qml.literal}, context, std::move(functor));
    }
  </#list>
};

using ${type.name} = ${type.name}T<>;
</@cpp.guarded>
<#macro call function>
    ${function.result.prefix}${function.name}(${function.signature}) const { return qmlCall<${function.result.spelled}>(${function.qml.literal}<#list function.parameters as parameter>, ${parameter.name}</#list>); }
</#macro>
