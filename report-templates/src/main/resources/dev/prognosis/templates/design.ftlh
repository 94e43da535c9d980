<#-- The tables of one design of an optimisation, by their keys. -->
<#assign designTables = {
  "objectives": {"title": "Objective", "about": "The start is the study's nominal design, by the metamodels. The design's value is the solver's, unless it is marked as predicted."},
  "inputs": {"title": "Inputs", "about": "An input that scatters is shown at its median."},
  "responses": {"title": "Responses", "about": "The metamodel's value with its prediction interval, and the solver's value. A dash means that there is none."},
  "margins": {"title": "Limits", "about": "The margin is the nominal value's distance from the nearer limit, in the response's unit. A limit binds if it keeps the design from being better."},
  "probabilities": {"title": "Probability of failure", "about": "The tail is the response at the unfavourable scatter that has the allowed probability. A probability's interval is rounded outward, and its upper bound must not exceed the allowed one."}}>

<#macro reason of><#if of.reason?has_content><p class="warning<#if of.state == "failed"> failure</#if>"><b>${of.verdict}.</b> <@p.prose of.reason/></p></#if></#macro>

<#-- The only design, with a caption for each table. -->
<#macro design of>
<@reason of/>
<p class="rule"><@p.prose of.binding/></p>
<#list of.tables as key, table><@p.table table designTables[key].title>${designTables[key].about}</@p.table></#list>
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
