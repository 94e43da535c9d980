<#if print && report.copMatrix.parts?has_content>
<@p.section id="whole-matrix" title="The whole CoP matrix" numbered=false>
<p class="caption">As in the verdict, in percent, for every input that has an effect on any response.</p>
<#list report.copMatrix.parts as part><div class="part"><@p.chart part "CoP matrix"/></div></#list>
</@p.section>
</#if>
<#if report.responseCount gt 0>
<@p.section id="matrices" title="Correlations" class=report.correlations.parts?has_content?then("", "whole")>
<#if report.correlations.matrix.inputs?has_content>
<@p.caption "Correlation matrix">Pearson's coefficient, from −1 to 1. Blue means that the response rises with the input, and orange that it falls. Unshaded values cannot be told from zero. It sees only straight-line trends, so an input can matter and still show none.</@p.caption>
<#if print><#list report.correlations.whole as part><div class="part"><@p.chart part "Correlation matrix"/></div></#list>
<#else><@p.matrix report.correlations "Correlation matrix" false/></#if>
<#else>
<p>All inputs are categorical, so they have no correlation coefficients.</p>
</#if>
</@p.section>
</#if>
