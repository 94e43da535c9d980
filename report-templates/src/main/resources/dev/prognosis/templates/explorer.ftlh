<@p.section id="explorer" title="Explore" numbered=false>
<noscript><p>The interactive views need JavaScript. Every result, and a fixed subspace plot for each response, follows below.</p></noscript>
<div id="subspace" hidden>
<h3>Subspace explorer</h3>
<div class="controls">
<label>Response <select id="subspace-response"></select></label>
<label>${(report.inputCount == 1)?then("Input", "First input")} <select id="subspace-x"></select></label>
<label<#if report.inputCount == 1> hidden</#if>>Second input <select id="subspace-y"></select></label>
<label class="check"><input type="checkbox" id="subspace-runs" checked> Show the runs</label>
</div>
<div class="stage">
<div>
<canvas id="subspace-view" tabindex="0" role="img" aria-label="The metamodel over ${(report.inputCount == 1)?then("its input.", "two inputs. The arrow keys turn it.")}"></canvas>
</div>
<div class="dials">
<p class="readout"><span class="label">Prediction at the marked point</span><output id="subspace-value"></output><span class="aside" id="subspace-trust"></span></p>
<div id="subspace-sliders"></div>
<button type="button" id="subspace-reset">Reset</button>
</div>
</div>
<@p.caption "Subspace explorer"><#if report.inputCount == 1>The line is the metamodel, and dots are the runs. The slider moves the marked point.<#else>Drag the surface, or use the arrow keys, to turn it. The sliders set every input that the metamodel uses, within the range of the runs. Dots are the runs, each with its own values of the other inputs.</#if><#if script.omitted gt 0> To keep this file small, ${script.omitted} metamodels are left out; model.json has them.</#if></@p.caption>
</div>
<div id="runs" hidden>
<h3>The runs</h3>
<div class="controls">
<label>Across <select id="scatter-x"></select></label>
<label>Up <select id="scatter-y"></select></label>
<label>Coloured by <select id="runs-response"></select></label>
</div>
<canvas id="scatter" tabindex="0" role="img" aria-label="Scatter plot of the runs. The arrow keys step through them."></canvas>
<p class="note" id="scatter-run" aria-live="polite"></p>
<@p.caption "Scatter plot">Each dot is a run, from violet for the lowest value of the colouring response to yellow for the highest. Crosses are runs where it failed. Point at one, or use the arrow keys, to read it.</@p.caption>
<div class="controls">
<label>Highlight from <input type="range" id="parallel-from" min="0" max="100" value="0"></label>
<label>to <input type="range" id="parallel-to" min="0" max="100" value="100"></label>
<output id="parallel-count"></output>
</div>
<canvas id="parallel" role="img" aria-label="Parallel coordinates of the runs"></canvas>
<@p.caption "Parallel coordinates">Each line is a run, through the leading inputs to the colouring response. Narrow the highlighted range to see which input values lead there.</@p.caption>
</div>
</@p.section>
