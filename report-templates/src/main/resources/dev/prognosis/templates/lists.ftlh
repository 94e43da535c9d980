<#-- What the verdict has no room for. -->
<#if report.tables.responses??>
<@p.section id="responses" title="All responses" class="whole-start">
<@p.table report.tables.responses "Responses"><#if report.responses?size lt report.responseCount>Of so many, ${report.responses?size} get a section: the weakest, and a sample of the rest. results.json and the CSV tables hold every index and interval of the others<#if !print>, and the explorer shows their metamodels</#if>.<#else>Each has a section of its own.</#if></@p.table>
</@p.section>
</#if>
<#if report.tables.gates??>
<@p.section id="gates" title="All gates" class="whole-start">
<@p.table of=report.tables.gates title="Gates" class="gates">Each is a rule from the study or the build. Failed ones come first.</@p.table>
</@p.section>
</#if>
