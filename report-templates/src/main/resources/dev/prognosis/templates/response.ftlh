<#-- One response. A figure or table that does not apply to it is missing, and its macro then writes nothing. -->
<#macro response r>
<#local f = r.figures t = r.tables explained = r.status == "explained">
<@p.section id=r.id title=r.name unit=r.unit class="response " + f?has_content?then("opening", "whole")>
<p class="lead"><@p.prose r.summary/></p>
<#if r.cop?has_content>
<table class="facts"><tbody><tr>
<td class="first"><span class="label">CoP</span><span class="value">${r.cop}</span><span class="aside">${r.copInterval}</span></td>
<td><span class="label">Inputs used</span><span class="value">${r.inputsUsed}</span><span class="aside">of ${report.inputCount}<#if f.subspace??>; ${r.texts.subspaceSize} would do</#if></span></td>
<#if r.texts.interactions??><td><span class="label">Interactions</span><span class="value">${r.texts.interactions}</span><span class="aside">of the effect</span></td></#if>
<td><span class="label">Runs used</span><span class="value">${r.runs.used}</span><span class="aside">${(r.runs.failed == 0)?then("none", r.runs.failed)} failed<#if r.runs.added gt (r.runs.kept!0)>, ${r.runs.added - (r.runs.kept!0)} added</#if><#if r.runs.kept??>, ${r.runs.kept} kept</#if></span></td>
<td class="model"><span class="label">Metamodel</span>${r.metamodel}</td>
</tr></tbody></table>
<#else>
<p>${r.runs.used} runs used, ${(r.runs.failed == 0)?then("none", r.runs.failed)} failed.</p>
</#if>
<@p.warnings r.warnings/>

<@p.pair>
<@p.figure f.bars!"" "What drives it"><#if report.dependence?has_content>A bar is the input's fair share of the predicted variation, with its ${report.confidence} interval. Shapley effects lead because the inputs depend on each other.<#else>The longer the bar, the more of the response's variation that input explains, alone or with others.</#if> ${r.texts.bars}</@p.figure>
<@p.figure f.heldOut!"" "How well it is predicted">Each dot is a run, predicted by a model that never saw it. The closer to the diagonal, the better.<#if r.texts.rule??> A run close to a jump is easily put on its wrong side.</#if><#if t.outliers??> Crosses are runs that no model explains.</#if></@p.figure>
</@p.pair>
<@p.table t.inputs!"" "Sensitivity">The first-order index is an input's effect alone, and the total index adds its interactions; both are shares of the metamodel's variance, with ${report.confidence} intervals.<#if report.dependence?has_content> With dependent inputs they mislead: rank by the Shapley effect.</#if> Correlations come straight from the runs.</@p.table>
<@p.table t.groups!"" "Groups">The inputs of a group, taken as one.</@p.table>
<@p.pair>
<@p.table t.pairs!"" "Interactions">The share of the metamodel's variance that two inputs cause only together.</@p.table>
<@p.table t.outliers!"" "Runs that no model explains">They stay in the analysis. Check their solver logs.</@p.table>
</@p.pair>

<#if f.subspace??>
<@p.pair>
<@p.figure f.subspace "CoP against the inputs kept">The CoP where only the leading inputs are known. The dashed line marks the fewest that lose at most 3 points.</@p.figure>
<div class="beside"><p class="rule">${r.texts.subspaceSize} of the ${r.inputsUsed} inputs in use keep nearly all of the CoP: <@p.prose r.texts.subspace/>.</p></div>
</@p.pair>
</#if>

<@p.otherRuns r.others f.validation!"">Each dot is a validation run, and its line is the ${report.confidence} prediction range. Orange ranges miss the solver's value.</@p.otherRuns>

<#if r.texts.rule??>
<div class="whole">
<h3>Regimes</h3>
<p class="rule"><@p.prose r.texts.rule/></p>
<@p.pair>
<@p.figure f.boundary!"" "The boundary">The ground shows the regime over the two inputs that decide it most, with the others at their medians. Dots are runs, coloured by their value; near the boundary, the other inputs may tip a run to either side.<#if r.texts.onlyRegime??> <b>This slice lies wholly in regime ${r.texts.onlyRegime}: it takes the other inputs to leave it.</b></#if></@p.figure>
<@p.table t.regimes!"" "Regimes">The probability is the share of all designs that fall in each.</@p.table>
</@p.pair>
</div>
</#if>

<#if f.effects?? || f.map??>
<div class="whole">
<h3>How it responds</h3>
<@p.figure f.effects!"" "Main effects">The line is the average response at each value of one input, and the band is its ${report.confidence} interval. Grey dots are the runs, which scatter because the other inputs vary too.</@p.figure>
</div>
<@p.pair>
<@p.figure f.map!"" "Subspace from above">The metamodel over two leading inputs, the others at their medians. A run whose colour differs from its ground is moved by the other inputs.</@p.figure>
<@p.figure f.surface!"" "Subspace in 3D">The same surface with the runs as dots. A twist means that the two inputs interact.<#if !print> <a class="explore" href="#explorer" data-response="${r.id}" hidden>Turn it in the explorer.</a></#if></@p.figure>
</@p.pair>
</#if>

<@p.table of=t.candidates!"" heading=explained?then("How the metamodel was chosen", "What the search tried") title="Candidates">${explained?then("The shaded ones make up the metamodel.", "None was kept.")} Their scores guided the choice and so tend to flatter; the CoP above tests the whole search on runs that it never saw.</@p.table>

<div class="whole">
<#if t.statistics??><h3>Statistics</h3></#if>
<@p.pair>
<@p.figure f.histogram!"" "Distribution">Bars count the runs. Above them are the mean and the values that 5% and 95% of designs stay under, with ${report.confidence} intervals.<#if r.texts.limits??> The limit is ${r.texts.limits}.</#if></@p.figure>
<@p.figure f.plan!"" "What more runs would buy">The lower a line, the more certain the statistic. Both axes are logarithmic. <b>${r.texts.plan!}</b></@p.figure>
</@p.pair>
<#if !f.plan?? && r.texts.plan??><p>${r.texts.plan}</p></#if>
</div>
<@p.table t.statistics!"" "Statistics with ${report.confidence} intervals">Use the shaded interval; the others are for comparison. Analytic and bootstrap intervals assume purely random runs.<#if t.statistics.columns?map(column -> column.heading)?seq_contains("M3")> M1 to M3 repeat this study's sampling on the metamodel.</#if></@p.table>
<#if report.scatter[r.name]??><@p.whatIf report.scatter[r.name]/></#if>

<#if f.learning?? || r.texts.advice?? || t.polynomials??>
<div class="whole">
<#if f.learning?? || r.texts.advice??><h3>Would more runs predict better?</h3></#if>
<@p.pair>
<@p.figure f.learning!"" "Learning curve">A line that still rises means that more runs will help; a flat one, that they will not.</@p.figure>
<div class="beside">
<#if r.texts.advice??><p class="rule">${r.texts.advice}</p><#if !r.texts.advice?contains("%")><p>Scatter without pattern, such as solver noise, is estimated at ${r.texts.noise} of the response's variance.</p></#if></#if>
<@p.table t.polynomials!"" "Polynomials in all inputs">The CoD rates a fit on its own runs, and flatters it.</@p.table>
</div>
</@p.pair>
</div>
</#if>
</@p.section>
</#macro>
