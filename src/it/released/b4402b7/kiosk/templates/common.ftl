<#-- Macros that the other templates share. -->
<#macro includes headers>
  <#list headers as header>
    <#if !header?is_first && header[0] != headers[header?index - 1][0]>

    </#if>
#include ${header}
  </#list>
</#macro>

<#macro namespace of>
  <#if of.namespace != "">
namespace ${of.namespace} {

  </#if>
  <#nested>
  <#if of.namespace != "">

} // namespace ${of.namespace}
  </#if>
</#macro>

<#macro guarded type headers>
#ifndef ${type.guard}
#define ${type.guard}

  <@includes headers/>

  <@namespace type>
    <#nested>
  </@namespace>

#endif
</#macro>
