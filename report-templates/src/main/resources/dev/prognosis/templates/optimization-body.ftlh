<#-- The sections of an optimisation's reports, in order. optimization-contents.ftlh lists the same. -->
<@p.section id="verdict" title="Verdict">
<@p.banner report.verdict/>
<p class="lead"><@p.prose report.summary/></p>
<table class="sentences"><tbody>
<#list {"Aim": report.aim, "Why it stopped": report.stop, "Runs": report.runs} as name, text>
<#if text?has_content><tr><th scope="row">${name}</th><td><@p.prose text/></td></tr></#if>
</#list>
</tbody></table>
<@p.warnings report.cautions/>
</@p.section>

<#include "design.ftlh">
<#if report.front??>
<#include "front.ftlh">
<#elseif report.designs?has_content>
<@p.section id="designs" title="The design"><@design report.designs[0]/></@p.section>
</#if>

<#if report.history?has_content>
<@p.section id="history" title="Solver runs" class="whole-start">
<#list report.history as h>
<@p.figure h.figure h.response + " in each run">The solver's value. The shape gives the run's purpose: to improve the design, to settle its probability of failure, or to check it. A run with scatter does not stand for its design. Any runs without a value lie in a strip above the plot.</@p.figure>
</#list>
<@p.table report.tables.runs "The runs">In a nominal run, the scatter is at its medians.</@p.table>
</@p.section>
</#if>

<@p.section id="provenance" title="Provenance" class="whole-start">
<@p.table report.tables.settings "Versions and settings"/>
<@p.table report.tables.checksums!"" "Input files">A file with another checksum is not the one that was optimised.</@p.table>
<@p.table report.tables.deck!"" "The deck">The solver's files. Their checksums are taken with Unix line ends.</@p.table>
<#if print && attachments?has_content><p>Attached within this PDF: ${attachments?join(", ")}.</p></#if>
<#if print><p class="note" id="missing-characters">A code such as ‹677F› stands for a character that this PDF's fonts lack. To print it, name a font that has it as report.font in the study.</p></#if>
</@p.section>
