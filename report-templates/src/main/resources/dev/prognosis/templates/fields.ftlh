<#list report.fields as f>
<@p.section id=f.id title=f.name class="opening">
<p class="lead"><@p.prose f.summary/></p>
<@p.warnings f.warnings/>
<p><#if f.cop?has_content>The CoP is ${f.cop}, over ${f.outputs} that are weighed by ${f.measure}. </#if><#if f.advice?has_content>Brackets hold ${report.confidence} intervals. The metamodel is ${f.metamodel}. ${f.advice} </#if>All maps are in ${f.file}, for ParaView.</p>
<#if f.failure?has_content><p><b>Limits.</b> <@p.prose f.failure/></p></#if>
<#if !print>
<div id="${f.id}-viewer" class="field-viewer on-screen" hidden>
<div class="controls">
<label>Map <select></select></label>
<span class="buttons"><button type="button" data-zoom="1.5">Zoom in</button><button type="button" data-zoom="0.6667">Zoom out</button><button type="button" data-home>Whole part</button></span>
</div>
<div class="stage">
<div class="part"><canvas tabindex="0" role="img" aria-label="The part. The arrow keys turn it, and plus and minus zoom."></canvas><div class="legend"></div></div>
<div class="dials"><dl class="probe" aria-live="polite"></dl><p class="doubts" hidden></p><div class="inputs"><@p.sliders/></div></div>
</div>
<p class="note">Drag to turn the part, and with Shift to move it. Point at it to read a place. A slider shows the predicted field, within the range of the runs.<span class="thinned" hidden> The mesh is thinned here to keep this page small; the pictures and the VTU file have all of it.</span></p>
</div>
</#if>
<@p.figure f.figures.mean!"" "The mean">Over the runs.<#if f.tables.hotSpots??> Numbers mark the hot spots; a dashed line leads to one that lies within or behind.</#if></@p.figure>
<@p.figure f.figures.sd!"" "Where it scatters">The standard deviation over the runs.</@p.figure>
<@p.table f.tables.hotSpots!"" "Hot spots">Where the values or their scatter peak. Each has a search of its own, so its figures may be better than the maps'. Drivers have their <#if report.dependence?has_content>Shapley effects<#else>total indices</#if>.</@p.table>
<@p.figure f.figures.leading!"" "Which input causes it">The input with the largest share at each place. Grey is where more of the variance is not explained than any input causes, or where there is none.</@p.figure>
<@p.figure f.figures.beyond_limits!"" "Where the limit is broken">The probability at each place by itself, from the metamodel and its held-out errors. It shows where to look, and bounds nothing; the field's margin gives the probability of failure.</@p.figure>
<@p.figure f.figures.missing!"" "Where values are missing">The share of the runs that have no value at each place, as in eroded elements. All other maps describe the runs that have one.</@p.figure>
<@p.figure f.figures.cop!"" "Predictability">The CoP at each place. A low one matters only where the runs also scatter.</@p.figure>
<#list f.shares as input, figure>
<@p.figure figure "The share of ${input}">The part of the variance at each place that <#if report.dependence?has_content>is put down to it: its Shapley effect<#else>involves it: its total index</#if> times the CoP there.</@p.figure>
</#list>
<@p.table f.tables.inputs!"" "Leading inputs">Shares of the predicted variance, summed over the part. The first-order index is what the input explains alone, and the total one is all that it has a part in.<#if report.dependence?has_content> Both treat the inputs as independent; the Shapley effect does not.<#else> CoP(Xi) is the total index times the CoP.</#if></@p.table>
<@p.table f.tables.groups!"" "Groups">The inputs of a group, taken as one.</@p.table>
<@p.table f.tables.pairs!"" "Interactions">The share of the metamodel's variance that two inputs cause only together.</@p.table>
<@p.otherRuns f.others ""/>
</@p.section>
</#list>
