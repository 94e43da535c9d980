<#list report.wholeCurves as c>
<@p.section id=c.id title=c.name + " along " + c.axis class="opening">
<p class="lead"><@p.prose c.summary/></p>
<@p.warnings c.warnings/>
<p><#if c.cop?has_content>The CoP is ${c.cop}, over ${c.points} points. </#if><#if c.passing?has_content>The curve stays within its limits in ${c.passing} of cases. </#if><#if c.figures.cop??>Brackets hold ${report.confidence} intervals. The metamodel is ${c.metamodel}. ${c.advice}</#if></p>
<#if c.segments lt c.points><p class="note">The charts are thinned from ${c.points} points. Runs, predictions, the mean and the bands keep their peaks. The variance, the CoP, the scatter and the error are averages over ${c.segments} stretches of the axis.</p></#if>
<@p.figure c.figures.fan!"" "The runs">Grey lines are runs. The blue line is the mean of all, and the band holds 90% of them at each position.<#if c.passing?has_content> Orange lines are the limits.</#if></@p.figure>
<@p.figure c.figures.coverage!"" "Runs at each position">The runs start or end at different positions. The mean, the band, the CoP and the indices are of the shaded part; numbers from the curve use all of each run.</@p.figure>
<#if !print && c.figures.cop??>
<div id="${c.id}-explorer" class="curve-explorer on-screen" hidden>
<div class="stage">
<div><canvas tabindex="0" role="img" aria-label="The predicted curve. The arrow keys move along it."></canvas></div>
<div class="dials">
<p class="readout"><label class="label">Prediction at <input type="number" step="any" class="position"> <span class="axis-unit"></span></label><output></output><span class="aside range"></span><span class="limits"></span><span class="aside extremes"></span></p>
<p class="doubts" hidden></p>
<@p.sliders/>
</div>
</div>
<@p.caption "The predicted curve" false>The sliders set the design, the most important input first. The blue band is the ${report.confidence} prediction range, and the grey one holds 90% of the runs. Point at the curve, or use the arrow keys, to read it.<span class="thinned"></span></@p.caption>
</div>
</#if>
<@p.figure c.figures.variance!"" "What drives the curve where">The outline is the variance of the runs. Each coloured layer is <#if report.dependence?has_content>one input's Shapley effect<#else>the part that one input explains alone</#if>.</@p.figure>
<@p.pair>
<@p.figure c.figures.cop!"" "Predictability">The CoP at each position. A dip matters only where the runs also scatter.</@p.figure>
<@p.figure c.figures.spread!"" "Scatter and error">The error is the root mean square over the held-out runs.</@p.figure>
</@p.pair>
<@p.table c.tables.inputs!"" "Leading inputs">Shares of the predicted variance, summed along the axis. The first-order index is what the input explains alone, and the total one is all that it has a part in.<#if report.dependence?has_content> Both treat the inputs as independent; the Shapley effect does not.<#else> CoP(Xi) is the total index times the CoP.</#if></@p.table>
<@p.table c.tables.groups!"" "Groups">The inputs of a group, taken as one.</@p.table>
<@p.table c.tables.pairs!"" "Interactions">The share of the metamodel's variance that two inputs cause only together.</@p.table>
<@p.figure c.figures.examples!"" "Held-out curves">Each run was predicted by a search that had not seen it.</@p.figure>
<@p.otherRuns c.others c.figures.validation!"">The band is the ${report.confidence} prediction range.</@p.otherRuns>
</@p.section>
</#list>
