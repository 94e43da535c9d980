<#if report.measurements??>
<#assign m = report.measurements>
<@p.section id="measurements" title="Against the measurements" class="opening">
<p class="lead"><@p.prose m.summary/></p>
<#list m.findings as finding><p><@p.prose finding/></p></#list>
<@p.table m.tables.series!"" "Misfit and uncertainties">The misfit is simulation less measurement. Beside it stand the standard deviations that the measurement, the inputs' scatter and the metamodel give. Each is a root mean square over the values.</@p.table>
<#list m.plots as plot>
<@p.figure plot.figure plot.title><#if plot.rows>Each row has its own scale. Bars hold ${report.confidence} of the simulated tests, and whiskers ${report.confidence} of the measurement's error.
<#else>Above, the ranges hold ${report.confidence} of the simulated tests, and the blue line is their mean<#if report.calibration??> at the best fit</#if>. Below is simulation less measurement, within the ${report.confidence} range of all uncertainties. A few points lie beyond it by chance.</#if></@p.figure>
</#list>
<#if m.omitted gt 0><p class="note">Further charts (${m.omitted}) are left out; tables/measurements.csv has all values.</p></#if>
</@p.section>
</#if>
<#if report.calibration??>
<#assign c = report.calibration>
<@p.section id="calibration" title="Calibration" class="opening">
<p class="lead"><@p.prose c.summary/></p>
<@p.warnings c.warnings/>
<@p.table c.tables.unknowns "The unknowns">Brackets hold ${report.confidence} of the posterior, which includes the metamodel's error. The sd that is left is a share of the prior's. ${c.sampler}</@p.table>
<@p.figure c.figures.marginals "Prior and posterior">The priors are grey and the posterior is blue, each scaled to its own peak. The dashed line is the best fit.</@p.figure>
<@p.figure c.figures.pairs!"" "Pairs of unknowns">Draws of the posterior, for the pairs that depend most on each other. Along a thin line, one unknown makes up for the other. The black dot is the best fit.</@p.figure>
<@p.table c.tables.statistics!"" "Statistics before and after">On the metamodels, with all other inputs as the study declares them. Brackets hold ${report.confidence} intervals, which include the metamodel's error.</@p.table>
<@p.table c.tables.indices!"" "Indices before and after">Shares of the predicted variance: the total index of the unknowns together and of each other input, and the first-order index of each unknown.</@p.table>
<@p.table c.tables.proposals!"" "What to measure next">The share that one further value would remove of the variance of the responses with limits, or else of the unknowns.</@p.table>
</@p.section>
</#if>
