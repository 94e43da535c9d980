<@p.section id="runs" title="The runs" class="on-screen" numbered=false>
<noscript><p>The table of runs needs JavaScript. tables/runs.csv has the same rows.</p></noscript>
<div id="run-views" hidden>
<p>Click a run, in the table or in any plot of this page, to hold it. It is then marked in all of them.</p>
<div class="controls">
<label>Find a run by its id or its note <input type="search" id="run-search"></label>
<span class="buttons"><button type="button" id="run-previous">Previous</button><button type="button" id="run-next">Next</button></span>
<output id="run-count"></output>
</div>
<@p.skippable "the table of runs"><div class="scroll tall" tabindex="0" role="group" aria-label="The runs"><table id="run-table" class="listing"><thead></thead><tbody></tbody></table></div></@p.skippable>
<@p.caption "Table of runs">A heading sorts it, residuals by their size. A prediction is that of a search which never saw the run, and the residual is the solver's value less that.<#if report.wholeCurves?has_content || report.fields?has_content> A curve or a field has its mean, and the root mean square of its errors.</#if> tables/runs.csv has every row and every digit.</@p.caption>
<div class="controls">
<label>Across <select id="scatter-x"></select></label>
<label>Up <select id="scatter-y"></select></label>
<label>Coloured by <select id="runs-response"></select></label>
</div>
<canvas id="scatter" tabindex="0" role="img" aria-label="Scatter plot of the runs. The arrow keys step through them."></canvas>
<p class="note" id="scatter-run" aria-live="polite"></p>
<#assign thinned><#if report.drawnRuns lt report.data.runs> Thinned to ${report.drawnRuns} of ${report.data.runs} runs: every failed, wild or extreme one, and an even sample.</#if></#assign>
<@p.caption "Scatter plot">Each dot is a run, from violet for the lowest value of the colouring response to yellow for the highest. Crosses are failed runs; those without a value on an axis lie in a strip at its end.${thinned}</@p.caption>
<div class="controls">
<label>Highlight from <input type="range" id="parallel-from" min="0" max="100" value="0"></label>
<label>to <input type="range" id="parallel-to" min="0" max="100" value="100"></label>
<output id="parallel-count"></output>
</div>
<canvas id="parallel" role="img" aria-label="Parallel coordinates of the runs"></canvas>
<@p.caption "Parallel coordinates">Each line is a run, through the leading inputs to the colouring response. Orange lines end before it, as it failed. Narrow the highlighted range to see which input values lead there.${thinned}</@p.caption>
</div>
<aside id="held-run" aria-label="The held run" hidden>
<p aria-live="polite"><b id="held-id"></b> <span id="held-note"></span></p>
<span class="buttons"><a href="#runs" id="held-row">Its row</a><a href="#explorer" id="held-design">Predict at its inputs</a><button type="button" id="held-release">Release</button></span>
<dl id="held-values" tabindex="0"></dl>
</aside>
</@p.section>
