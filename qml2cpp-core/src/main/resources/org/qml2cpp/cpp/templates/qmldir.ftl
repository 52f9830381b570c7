<#-- Input: QmldirView -->
module ${uri}
<#list entries as entry>
${entry.isSingleton?then("singleton ", "")}${entry.name} 1.0 ${entry.source}
</#list>
