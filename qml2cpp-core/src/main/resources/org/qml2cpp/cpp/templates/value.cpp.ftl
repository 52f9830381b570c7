<#-- Input: ValueView -->
<#import "common.ftl" as cpp>
#include ${type.include}

<@cpp.namespace type>
void ${type.name}::qmlRegister()
{
  <#list valueTypes as other>
    ${other}::qmlRegister();
  </#list>
  <#list registered as own>
    qRegisterMetaType<${own.spelled}>("${own.name}");
  </#list>
    qml2cpp::registerValueType<${type.name}>();
}
</@cpp.namespace>
