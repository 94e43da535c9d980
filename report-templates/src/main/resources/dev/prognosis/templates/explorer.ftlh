<@p.section id="explorer" title="Explore" class="on-screen" numbered=false>
<noscript><p>The interactive views need JavaScript. Every result, and a fixed subspace plot for each response, follows below.</p></noscript>
<p id="no-metamodel" hidden>No response has a metamodel to explore.</p>
<div id="subspace" hidden>
<div class="controls surface">
<label>Response <select id="subspace-response"></select></label>
<label>${(report.inputCount == 1)?then("Input", "First input")} <select id="subspace-x"></select></label>
<label<#if report.inputCount == 1> hidden</#if>>Second input <select id="subspace-y"></select></label>
<label class="check"><input type="checkbox" id="subspace-runs" checked> Show the runs</label>
</div>
<div class="stage">
<div class="surface">
<canvas id="subspace-view" tabindex="0" role="img" aria-label="The metamodel over ${(report.inputCount == 1)?then("its input.", "two inputs. The arrow keys turn it.")}"></canvas>
</div>
<div class="dials">
<p class="readout surface"><span class="label" id="subspace-name"></span><output id="subspace-value"></output><span class="aside" id="subspace-trust"></span></p>
<p class="doubts surface" hidden></p>
<@p.sliders/>
</div>
</div>
<div class="surface"><@p.caption "Subspace explorer"><#if report.inputCount == 1>The line is the metamodel, and dots are the runs. The slider moves the marked point.<#else>Drag the surface, or use the arrow keys, to turn it. The marked point is the design that the sliders set. Dots are the runs, each with its own values of the other inputs.</#if></@p.caption></div>
<h3>Every response at this design</h3>
<@p.skippable "the responses"><div class="scroll tall" tabindex="0" role="group" aria-label="Every response at this design"><table id="readings" class="listing">
<thead><tr><th scope="col">Response</th><th scope="col" class="n">Prediction</th><th scope="col" class="n">${report.confidence} range of a run</th><th scope="col">Limits and flags</th><th scope="col" class="n">CoP</th></tr></thead>
<tbody></tbody></table></div></@p.skippable>
<p class="note">All sliders on this page set the same design, within the range of the runs. The values and ranges are those of predict, but for rounding.<#if script.constraints?has_content> The sliders do not enforce the constraints, without which no prediction holds: ${script.constraints?join("; ")}.</#if><#if script.omitted gt 0> To keep this file small, ${script.omitted} metamodels are left out; model.json has them.</#if></p>
</div>
</@p.section>
