<#-- The lines of a doc comment. -->
<#macro comment lines indent="    ">
  <#list lines as line>
${indent}///${line}
  </#list>
</#macro>
