<@p.section id="provenance" title="Provenance" class="whole-start">
<@p.table report.tables.settings!"" "Versions and settings">With these and the files below, the analysis gives this report again.</@p.table>
<@p.table report.tables.checksums!"" "Input files">A file with another checksum is not the one that was analysed.</@p.table>
<@p.table report.tables.deck!"" "The deck">These files made the runs. Their checksums are taken with Unix line ends.</@p.table>
<#if print && attachments?has_content><p>Attached within this PDF: ${attachments?join(", ")}.</p></#if>
<#if print><p class="note" id="missing-characters">A code such as ‹677F› stands for a character that this PDF's fonts lack. To print it, name a font that has it as report.font in the study.</p></#if>
</@p.section>
