<#-- All that a sign-off needs. On paper it shares the first two pages with the title. -->
<#assign cop = report.copMatrix some = report.findings?size lt report.responseCount
  responses = report.fields + report.wholeCurves + report.findings
  failures = report.leadingOutlooks
  longNames = responses?filter(r -> r.name?length gt 28)?size gt 0>
<@p.section id="verdict" title="Verdict" class=(responses?size + failures?size gt longNames?then(4, 7))?then("dense", "")>
<@p.banner report.verdict/>
<@p.table of=report.tables.leadingGates!"" class="gates"/>
<#if report.comparison??>
<p class="regression"><#if report.gates.regression?has_content><span class="${report.gates.regressed?then('failed', 'passed')}"><@p.prose report.gates.regression/>.</span> </#if>Since the ${report.comparison.accepted?then("earlier ", "")}baseline, <a href="#changes">${(report.comparison.changed == 0)?then("none", report.comparison.changed)} of ${report.comparison.compared} figures changed</a> beyond chance.</p>
</#if>
<#-- A few cautions lead. Many would push the findings off the page, so they follow those. -->
<#assign cautionsLead = report.cautions?size lte 2>
<#if cautionsLead><@p.warnings report.cautions/></#if>
<#assign pointers>
<#if report.tables.gates??><a href="#gates">All gates</a> lists each gate by itself. </#if>
<#if report.calibration??>Outside the section <a href="#calibration">Calibration</a>, the unknowns follow their priors. </#if>
<#if report.cautions?has_content && !cautionsLead><b>Read <a href="#cautions">the ${report.cautions?size} cautions</a> before you rely on these figures.</b></#if>
</#assign>
<#if pointers?markup_string?trim?has_content><p class="pointers">${pointers}</p></#if>

<#if report.measurements??>
<h3>What the measurements show</h3>
<table class="sentences"><tbody>
<#list report.measured as heading, line><#assign id = line?is_first?then("measurements", "calibration")><tr><th scope="row"><a href="#${id}">${heading}</a><@p.failedMark id/></th><td><@p.prose line/></td></tr>
</#list>
</tbody></table>
</#if>

<div class="whole">
<h3>Which inputs matter</h3>
<figure class="wide long">
<#if print><@p.chart cop.lead "CoP matrix"/><#else><@p.matrix cop "CoP matrix" true/></#if>
<@p.caption "CoP matrix">
The Coefficient of Prognosis (CoP) is the share of a response's variation that can be predicted for runs not seen before.
<#if report.dependence?has_content>The inputs depend on each other, so each cell is a Shapley effect: the input's fair share of the predicted variation, in percent.
<#else>Each cell is the percentage that involves one input; inputs that act together each count their joint part.</#if>
A blank means no effect was found, and brackets one that these runs cannot tell from zero.
<#if !print><span class="on-screen">A heading sorts the rows.<#if cop.blocks?has_content> Scroll sideways for all ${cop.matrix.inputs?size} inputs.</#if></span></#if>
<#if print && cop.parts?has_content>Shown are <#if some>the ${report.findings?size} weakest responses and </#if><#if cop.leadInputs == report.inputCount>all inputs<#else>the ${cop.leadInputs} leading inputs of ${report.inputCount}</#if>; <a href="#whole-matrix">the whole matrix</a> follows further on.
<#elseif cop.matrix.inputs?size lt report.inputCount>Inputs with no effect on any response (${report.inputCount - cop.matrix.inputs?size} of ${report.inputCount}) are left out.</#if>
</@p.caption>
</figure>
</div>

<h3>What the runs show</h3>
<#if some><p class="note">The ${report.findings?size} weakest of ${report.responseCount} responses, by failed gates and then by CoP. <a href="#responses">All responses</a> has the others.</p></#if>
<table class="sentences<#if longNames> long-names</#if>"><tbody>
<#list responses as r><tr><th scope="row"><a href="#${r.id}">${r.name}</a><@p.failedMark r.id/></th><td><@p.prose r.summary/></td></tr>
</#list>
</tbody></table>
<#if failures?has_content>
<h3>How often the limits are broken</h3>
<#if failures?size lt report.outlooks?size><p class="note">The ${failures?size} worst of ${report.outlooks?size}, by failed gates and then by probability. <a href="#outlook">Failure and what would help</a> has the others.</p></#if>
<table class="sentences<#if longNames> long-names</#if>"><tbody>
<#list failures as o><tr><th scope="row"><a href="#outlook">${o.name}</a></th><td><@p.prose (o.summary + " " + o.advice)?trim/></td></tr>
</#list>
</tbody></table>
</#if>
<#if report.cautions?has_content && !cautionsLead>
<h3 id="cautions">Cautions</h3>
<#list report.cautions as caution><p class="warning"><@p.prose caution/></p></#list>
</#if>
</@p.section>
