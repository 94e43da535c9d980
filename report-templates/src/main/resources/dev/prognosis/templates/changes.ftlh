<#if report.comparison??>
<#assign comparison = report.comparison>
<@p.section id="changes" title="What changed" class=(comparison.changed == 0)?then("whole", "opening") gates=false>
<#if comparison.accepted><p><b>These results are now the baseline. This is the change that was accepted with them.</b></p></#if>
<#list comparison.sentences as sentence><p class="lead"><@p.prose sentence/></p></#list>
<p>Against the ${comparison.accepted?then("earlier ", "")}baseline ${comparison.baseline}<#if comparison.origin?has_content> (${comparison.origin?join(", ")})</#if>,
${(comparison.changed == 0)?then("none", comparison.changed)} of ${comparison.compared} figures changed beyond chance. tables/changes.csv has them all. A change that the runs are too few or too noisy to show goes unnoticed.</p>
<@p.warnings comparison.notes/>
<@p.table of=report.tables.regression!"" title="Regression checks" class="gates">Each fails where a figure differs from the baseline's by more than sampling and the search explain.</@p.table>
<#list comparison.fields as field>
<@p.figure field.figures.change "Where ${field.name} changed">The present value less the baseline's, on average over the runs.</@p.figure>
<@p.figure field.figures.shift!"" "The change of ${field.name} against its scatter">The root mean square of the change over the runs, divided by the baseline's standard deviation at each place.</@p.figure>
<@p.figure field.figures.change_size!"" "The size of the change of ${field.name}">The root mean square of the change over the runs.</@p.figure>
</#list>
<#list comparison.curves as name, figure>
<@p.figure figure "Where ${name} changed">The root mean square of the change over the runs, at each position. Where the baseline varies, the lower chart divides it by the baseline's standard deviation at that position.</@p.figure>
</#list>
<#list comparison.details as detail>
<@p.pair>
<@p.figure detail.figures.against "Old against new: ${detail.name}">Each dot is a run. An unchanged run lies on the dashed line.<#if !detail.paired> The baseline has other runs, so its value here is predicted, and part of the scatter is that prediction's error.</#if></@p.figure>
<@p.figure detail.figures.moves "The change of each run">The present result less the baseline's.</@p.figure>
</@p.pair>
<@p.figure detail.figures.effects!"" "Main effects before and after">The mean of ${detail.name} along each input, over the runs' values of the others. The inputs that the change depends on come first.</@p.figure>
<@p.table detail.runs "The runs that moved most">Compare the solver's output for ${detail.name} in these first.</@p.table>
</#list>
<@p.table comparison.table.rows?has_content?then(comparison.table, "") "Then and now">The figures that changed. A figure also moves with the sample and with the search. The last column gives only the part that is put down to a real change.</@p.table>
</@p.section>
</#if>
