<#-- The Pareto front and its designs. Each point is a link to its design, of which front.js makes a choice. -->
<@p.section id="front" title="The front">
<figure class="wide">
<#if print><@p.chart report.frontFigure "Pareto front"/>
<#else><#assign size = report.front.drawing>
<div class="scroll"><div class="front"><@p.chart report.frontFigure "Pareto front"/>
<#list report.front.points as point><#assign d = report.designs[point.design]><a class="point" href="#${d.id}" title="Design ${d.number}: ${d.verdict}" style="left:${(100 * point.x / size.width)?string("0.00")}%;top:${(100 * point.y / size.height)?string("0.00")}%"></a>
</#list>
</div></div>
</#if>
<@p.caption "Pareto front">Each point is a design, with its number where there is room. The line only guides the eye, and stands for no designs.<#if !print><span class="on-screen"> Choose a point or a row to see its design.<span id="front-keys" hidden> The arrow keys lead to the next.</span></span></#if></@p.caption>
</figure>
<@p.table report.tables.front "The designs of the front">A value is the solver's, unless it is marked as predicted.</@p.table>
</@p.section>

<#macro explanations>
<#list report.captions as caption><p class="note"><b>${caption.title}.</b> ${caption.about}</p></#list>
</#macro>

<@p.section id="designs" title="The designs" class="whole-start">
<#if print><@p.table report.tables.inputs!/><@explanations/></#if>
<#list report.designs as d><@frontDesign d/></#list>
<#if !print><@explanations/></#if>
</@p.section>
