<@p.section id="provenance" title="Provenance" class="whole-start">
<@p.table report.tables.settings!"" "Versions and settings">With these and the files below, the analysis gives this report again.</@p.table>
<@p.table report.tables.checksums!"" "Input files">A file with another checksum is not the one that was analysed.</@p.table>
<#if print && attachments?has_content><p>Attached within this PDF: ${attachments?join(", ")}.</p></#if>
</@p.section>
