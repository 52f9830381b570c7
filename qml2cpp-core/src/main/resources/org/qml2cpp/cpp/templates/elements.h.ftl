<#-- Input: ModuleView -->
<#import "common.ftl" as cpp>
// The classes of the module ${uri}, for the type registrar of a qt_add_qml_module target.

#ifndef QML2CPP_ELEMENTS_${key}_H
#define QML2CPP_ELEMENTS_${key}_H

<@cpp.includes includes/>
<#list elements as element>
  <#assign class = element.type.qualified>

struct Qml2Cpp_${key}_${element.name}
{
    Q_GADGET
    QML_FOREIGN(${class})
    QML_NAMED_ELEMENT(${element.name})
  <#if element.isSingleton>
    QML_SINGLETON

public:
    static ${class} *create(QQmlEngine *engine, QJSEngine *) { return ${class}::instance(engine); }
  <#elseif !element.isCreatable>
    QML_UNCREATABLE("Only C++ creates this type")
  </#if>
};
</#list>

#endif
