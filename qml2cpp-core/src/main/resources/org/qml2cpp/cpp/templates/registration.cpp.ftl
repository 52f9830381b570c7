<#-- Input: ModuleView -->
<#import "common.ftl" as cpp>
// Registers the classes of the module ${uri}, in a target for which Qt's type registrar does not.

<@cpp.includes includes + ["<QCoreApplication>"]/>

void qml2cppRegister_${key}()
{
    static bool done = false; // a program may have several application objects in turn
    if (std::exchange(done, true))
        return;
<#list elements as element>
  <#assign class = element.type.qualified place = '"${uri}", 1, 0, "${element.name}"'>
  <#if element.isSingleton>
    qmlRegisterSingletonType<${class}>(${place},
        [](QQmlEngine *engine, QJSEngine *) -> QObject * { return ${class}::instance(engine); });
  <#elseif element.isCreatable>
    qmlRegisterType<${class}>(${place});
  <#else>
    qmlRegisterUncreatableType<${class}>(${place}, QStringLiteral("Only C++ creates this type"));
  </#if>
</#list>
<#list handWritten as class>
    qmlRegisterTypesAndRevisions<${class.name}>("${uri}", 1);
</#list>
<#list values>
  <#items as value>
    ${value.qualified}::qmlRegister();
  </#items>
#if QT_VERSION_MAJOR >= 6
    qmlRegisterTypesAndRevisions<${values?map(value -> value.qualified)?join(", ")}>("${uri}", 1);
#endif
</#list>
}

Q_COREAPP_STARTUP_FUNCTION(qml2cppRegister_${key})
