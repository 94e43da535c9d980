<#if report.outlooks?has_content>
<@p.section id="outlook" title="Failure and what would help" class="opening">
<#list report.outlooks as o>
<div class="whole">
<h3>${o.name}</h3>
<p><@p.prose [o.summary, o.indices, o.advice]?filter(text -> text?has_content)?join(" ")/></p>
<@p.pair>
<@p.figure o.figures.tail!"" "The tail">The share of the designs that come nearer to the limit than each distance, in the sd of the response. The orange bar is the ${report.confidence} interval at the limit, which includes the metamodel's error there.</@p.figure>
<@p.figure o.figures.remedies!"" "Less scatter">The lower the bar, the more a tighter tolerance on that input gains.</@p.figure>
</@p.pair>
</div>
<@p.table o.tables.drivers!"" "What drives failure">Each input's share in how unusual the failing designs are.</@p.table>
<@p.whatIf o/>
</#list>
</@p.section>
</#if>
