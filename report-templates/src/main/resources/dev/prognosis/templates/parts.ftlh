<#-- The building blocks of every section. Tables and figures are numbered within their section. -->
<#assign sectionNumber = 0 figureNumber = 0 tableNumber = 0 skips = 0 numbering = true>

<#-- What only one of the reports has is not numbered, so that a figure has the same number in both.
     A section opens with its failed gates, unless it lists them itself. On paper, the contents follow the first.
     A user's own section may keep out of the pages' heads, and start a page with the class "page". -->
<#macro section id title class="" unit="" numbered=true heads=true gates=true>
<#assign sectionNumber += numbered?then(1, 0) figureNumber = 0 tableNumber = 0 numbering = numbered>
<section id="${id}" class="${class}">
<#if print && heads><div class="above"><div class="running-section"><#if numbered>${sectionNumber} </#if>${title?truncate(48, "…")}</div></div></#if>
<#-- A section's box can begin on the page before its heading, so page numbers refer to the heading. -->
<h2 id="${id}-heading"><#if numbered><span class="number">${sectionNumber}</span> </#if>${title}<#if unit?has_content> <span class="aside">[${unit}]</span></#if></h2>
<#if gates><#list failedGates(id) as gate><p class="warning failure"><b>Failed gate.</b> <@prose gate/></p></#list></#if>
<#nested>
</section>
<#if print && numbered && sectionNumber == 1><@printedContents/></#if>
</#macro>

<#function failedGates id><#return (report.gates.failed[id])![]></#function>

<#macro failedMark id><#if failedGates(id)?has_content> <span class="failed mark">gate failed</span></#if></#macro>

<#-- The contents, each entry with its number or "". -->
<#function numberedContents>
<#local entries = [] number = 0>
<#list .main.contents as entry>
<#local number += entry.unnumbered???then(0, 1) entries += [entry + {"number": entry.unnumbered???then("", number?c)}]>
</#list>
<#return entries>
</#function>

<#macro printedContents>
<div class="table<#if .main.contents?size lte 16> short</#if>"><h3>Contents</h3>
<table class="contents"><tbody>
<#list numberedContents() as entry><tr><td class="number">${entry.number}</td><td><a href="#${entry.id}-heading">${entry.title}</a><@failedMark entry.id/></td><td class="n about">${entry.cop?has_content?then("CoP " + entry.cop, entry.status!"")}</td><td class="n folio"><a href="#${entry.id}-heading"></a></td></tr>
</#list>
</tbody></table></div>
</#macro>

<#-- Many stops of the Tab key, with a link past them. -->
<#macro skippable what><#assign skips++><#local id = "skipped-" + skips>
<a class="skip" href="#${id}">Skip ${what}</a><#nested><span id="${id}" tabindex="-1"></span>
</#macro>

<#-- The sliders of the one design that all views share, which dials.js fills. -->
<#macro sliders>
<@skippable "the sliders"><div class="sliders"></div></@skippable>
<button type="button" data-reset>Reset the design</button>
</#macro>

<#-- A sentence from the results, where users' names stand in backticks. -->
<#macro prose text><#local parts = text?split("`")><#if parts?size % 2 == 0>${text}<#else><#list parts as part><#if part?is_even_item><span class="quoted">${part}</span><#else>${part}</#if></#list></#if></#macro>

<#macro caption title numbered=true><#assign figureNumber += numbered?then(1, 0)>
<figcaption><b><#if numbering && numbered>Figure ${sectionNumber}.${figureNumber} · </#if>${title}.</b> <#nested></figcaption>
</#macro>

<#macro chart of title>
<#if print><div class="chart" id="chart-${of.id}" style="${of.size}"></div>
<#else><div class="chart" role="img" aria-label="${title}"<#if of.wide> tabindex="0"</#if>>${of.svg?no_esc}</div>
</#if>
</#macro>

<#-- A figure that is missing leaves no trace. -->
<#macro figure of title>
<#if of?has_content>
<figure class="${of.wide?then('wide', 'half')}"><@chart of title/><@caption title><#nested><#if of.note?has_content> ${of.note}</#if></@caption></figure>
</#if>
</#macro>

<#-- Two figures side by side. -->
<#macro pair>
<#local content><#nested></#local>
<#if content?markup_string?trim?has_content><div class="pair">${content}</div></#if>
</#macro>

<#macro table of title="" heading="" class="">
<#if of?has_content>
<#local about><#nested></#local>
<div class="${("table " + class)?trim}<#if of.rows?size lte 14 && of.rows?filter(row -> row[0].text?length gt 50)?size lte 4> short</#if>">
<#if heading?has_content><h3>${heading}</h3></#if>
<#if title?has_content><#assign tableNumber++><p class="caption"><b>Table ${sectionNumber}.${tableNumber} · ${title}.</b> ${about}</p></#if>
<#if !print><div class="scroll" tabindex="0" role="group" aria-label="${title?has_content?then(title, 'Table')}"></#if>
<#local widths = of.widths>
<table class="columns-${of.columns?size}"><thead><tr><#list of.columns as column><th scope="col" style="width:${widths[column?index]}%"<#if column.numeric> class="n"</#if>>${column.heading}</th></#list></tr></thead>
<tbody>
<#local numeric = of.columns?map(column -> column.numeric?then("n ", ""))>
<#list of.rows as row><tr><#list row as cell><#local style = numeric[cell?index] + cell.style><td<#if style?has_content> class="${style}"</#if><#if cell.anchor?has_content> id="${cell.anchor}"</#if>><#if cell.link?has_content><a href="#${cell.link}">${cell.text}</a><#elseif cell.style == "prose"><@prose cell.text/><#else>${cell.text}</#if><#if cell.aside?has_content> <span class="aside">${cell.aside}</span></#if></td></#list></tr>
</#list>
</tbody></table>
<#if !print></div></#if>
<#if of.notes?has_content><p class="note"><@prose of.notes?join(" ")/></p></#if>
</div>
</#if>
</#macro>

<#-- What a response's cheaper runs bought and its validation runs show. The body explains the chart of those. -->
<#macro otherRuns of plot>
<#if of.lowFidelity?has_content>
<div class="whole">
<h3>Cheaper runs</h3>
<#list of.lowFidelity as text><p<#if text?is_first> class="rule"</#if>><@prose text/></p></#list>
<@pair>
<@table of.tables.lowFidelity "What they bought">Both are scored on the same held-out accurate runs.</@table>
<@table of.tables.difference!"" "What drives the difference">Shares of the predicted variance of the accurate result less the cheaper one.</@table>
</@pair>
</div>
</#if>
<#if of.validation?has_content>
<#local about><#nested></#local>
<div class="whole">
<h3>Validation</h3>
<p class="rule">${of.validation?first}</p>
<#if plot?has_content && plot.wide><@figure plot "The validation runs">${about}</@figure></#if>
<@pair>
<#if plot?has_content && !plot.wide><@figure plot "The validation runs">${about}</@figure></#if>
<@table of.tables.validation!"" "Validation">No metamodel was trained on the validation runs.</@table>
</@pair>
</div>
</#if>
</#macro>

<#-- A response under other distributions of the inputs. -->
<#macro whatIf outlook>
<#local remedies><@table outlook.tables.remedies!"" outlook.limited?then("What would help", "Tighter tolerances")>Each row halves one input's scatter about its mean, on the metamodel.</@table></#local>
<#if outlook.limited>${remedies}<#else><@pair>${remedies}</@pair></#if>
<@table outlook.tables.scenarios!"" "Scenarios">On the metamodel. Where many designs lie beyond the runs, make runs there before trusting the row.</@table>
</#macro>

<#macro banner verdict>
<div class="banner ${verdict.state}"><div class="headline">${verdict.headline}</div><div class="scope">${verdict.scope}</div></div>
</#macro>

<#macro warnings texts><#list texts as text><p class="warning"><b>Caution.</b> <@prose text/></p></#list></#macro>

<#-- A matrix for the screen, where matrix.js makes its headings sort it. A browser prints a wide one in blocks. -->
<#macro matrix view label withCop>
<#local blocks = view.blocks>
<@skippable "the matrix"><div class="scroll<#if blocks?has_content> on-screen</#if>" tabindex="0" role="group" aria-label="${label}"><@matrixTable view.matrix withCop/></div></@skippable>
<#list blocks><div class="on-paper"><#items as block><@matrixTable block withCop/></#items></div></#list>
</#macro>

<#macro matrixTable of withCop>
<#local upright = of.inputs?filter(name -> name?length gt 5)?size gt 0 && of.inputs?size gt 6>
<table class="matrix<#if upright> upright</#if>">
<thead><tr><th scope="col"><span>Response</span></th><#if withCop><th scope="col" class="cop"><span>CoP</span></th></#if><#list of.inputs as name><th scope="col" class="input"><span>${name}</span></th></#list></tr></thead>
<tbody>
<#list of.rows as row><tr><th scope="row"><a href="#${row.id}">${row.response}</a></th><#if withCop><@entry row.cop "cop"/></#if><#list row.entries as value><@entry value/></#list></tr>
</#list>
</tbody></table>
</#macro>

<#macro entry of class=""><#if !of.text?has_content><td></td><#elseif of.faint><td class="faint ${class}" data-v="${of.key}">${of.text}</td><#else><td<#if of.dark || class?has_content> class="${of.dark?then('dark ', '')}${class}"</#if> data-v="${of.key}" style="background:${of.colour}">${of.text}</td></#if></#macro>
