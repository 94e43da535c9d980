<#if report.outlooks?has_content>
<@p.section id="outlook" title="Failure and what would help" class="page">
<#list report.outlooks as o>
<h3>${o.name}</h3>
<p><@p.prose [o.summary, o.indices, o.advice]?filter(text -> text?has_content)?join(" ")/></p>
<@p.pair>
<@p.figure o.figures.tail!"" "The tail">The share of the designs that come nearer to the limit than each distance, in the sd of the response. The orange bar is the ${report.confidence} interval at the limit, which includes the metamodel's error there.</@p.figure>
<@p.figure o.figures.remedies!"" "Less scatter">The lower the bar, the more a tighter tolerance on that input gains.</@p.figure>
</@p.pair>
<@p.table o.tables.drivers!"" "What drives failure">Each input's share in how unusual the failing designs are.</@p.table>
<@p.table o.tables.remedies!"" "What would help">Each row halves one input's scatter about its mean, on the metamodel.</@p.table>
<@p.table o.tables.scenarios!"" "Scenarios">On the metamodel. Where many designs lie beyond the runs, make runs there before trusting the row.</@p.table>
</#list>
</@p.section>
</#if>
