<#assign data = report.data>
<@p.section id="data" title="Data and inputs" class="whole-start">
<p class="lead">Of ${data.rows} rows read, ${(data.runs == data.rows)?then("all", data.runs)} were kept as runs.
<#if data.failedRuns == 0>No run failed.<#else>${data.failedRuns} of them ${(data.failedRuns == 1)?then("lacks", "lack")} at least one response. A failed run is left out only for the responses that it lacks.</#if>
tables/runs.csv lists every row with its inputs, results and residuals.</p>
<@p.warnings data.warnings/>
<#if report.drawnRuns lt data.runs><p>The charts are thinned to an even sample of the runs, and every wild or extreme one. Every figure is computed from all runs.</p></#if>
<@p.table report.tables.files!"" "Tables read"/>
<@p.table report.tables.dropped!"" "Rows dropped"/>
<@p.table report.tables.failures!"" "Failed runs"/>
<@p.table report.tables.columns!"" "Columns of note">Those that are neither a plain input nor a plain response.</@p.table>
<#list data.assumptions><div class="whole"><h3>Assumed</h3><ul><#items as assumption><li><@p.prose assumption/></li></#items></ul></div></#list>
<@p.table report.tables.inputs!"" "Inputs">The indices hold for these distributions. Check that each mean and standard deviation is what you meant.</@p.table>
<@p.table report.tables.dependence!"" "Dependent inputs"><@p.prose report.dependence/></@p.table>
</@p.section>
