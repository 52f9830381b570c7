<#-- Input: BuildView -->
<RCC>
    <qresource prefix="${resourcePrefix.xml}">
<#list resources as resource>
        <file alias="${resource.xml}">${sourceDirectory.xml}/${resource.xml}</file>
</#list>
    </qresource>
</RCC>
