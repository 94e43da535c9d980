<#-- The tables of one design of an optimisation. -->
<#macro reason of><#if of.reason?has_content><p class="warning<#if of.state == "failed"> failure</#if>"><b>${of.verdict}.</b> <@p.prose of.reason/></p></#if></#macro>

<#-- The only design, with a caption for each table. -->
<#macro design of>
<@reason of/>
<p class="rule"><@p.prose of.binding/></p>
<#list report.captions as caption><@p.table of.tables[caption.key]!"" caption.title>${caption.about}</@p.table></#list>
</#macro>

<#-- A design of a front. On paper, a line of values stands for the table of inputs. -->
<#macro frontDesign of>
<div class="design<#if print> compact</#if>" id="${of.id}">
<h3>Design ${of.number} · <span class="${of.state}">${of.verdict}</span></h3>
<@reason of/>
<#if print><p class="strong">${of.values}</p></#if>
<p><@p.prose of.binding/></p>
<#list of.tables as key, table><#if !print || key != "inputs"><@p.table table/></#if></#list>
</div>
</#macro>
