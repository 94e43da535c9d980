<#if report.comparison??>
<#assign comparison = report.comparison>
<@p.section id="changes" title="What changed" class="page">
<p class="lead">Against the baseline ${comparison.baseline}<#if comparison.origin?has_content> (${comparison.origin?join(", ")})</#if>,
${(comparison.changed == 0)?then("none", comparison.changed)} of ${comparison.compared} figures changed by more than sampling explains.</p>
<@p.warnings comparison.notes/>
<@p.table report.tables.changes!"" "Then and now">Fresh runs of an unchanged model also move each figure. The allowance is how far; only a larger move counts as a change. A smaller real change goes unnoticed, and more runs narrow the allowance.</@p.table>
</@p.section>
</#if>
