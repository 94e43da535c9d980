<#-- What surrounds the sections of an analysis or an optimisation: styles, title and contents.
     frameStyles names a further style sheet. custom.css follows it, so that it still comes last. -->
<#macro screenFrame frameKind frameStyles="">
<!doctype html>
<html lang="en">
<head>
<#include "head.ftlh">
<title>${report.title}</title>
<style>
<#list ["normal", "bold"] as weight>
@font-face { font-family: Roboto; font-weight: ${weight}; src: url(${fonts[weight]}); }
</#list>
<#if frameStyles?has_content>
<#include frameStyles parse=false>
<#include "custom.css" parse=false>
</#if>
</style>
</head>
<body>
<a class="skip" href="#verdict">Skip to the verdict</a>
<header>
<#if report.logo?has_content><img class="logo" src="${report.logo}" alt="Logo"></#if>
<p class="kind">${frameKind}</p>
<h1>${report.title}</h1>
<p class="origin"><#if report.study != report.title>Study: ${report.study} · </#if>${(report.origin + ["Prognosis " + report.version])?join(" · ")}</p>
<#list report.notes as note><p class="notes">${note}</p></#list>
<#include "sign-off.ftlh">
</header>
<a id="contents-button" href="#contents">Contents</a>
<nav id="contents" aria-label="Contents"><a class="close" href="#contents-button">Close</a><ol>
<#list p.numberedContents() as entry><li><a href="#${entry.id}"><span class="number">${entry.number}</span><span class="name">${entry.title}</span><#if p.failedGates(entry.id)?has_content><@p.failedMark entry.id/><#else><span class="aside">${entry.cop!""}</span></#if></a></li>
</#list>
</ol></nav>
<#nested>
</body>
</html>
</#macro>
<#macro printFrame frameKind frameStyles="">
<html xmlns="http://www.w3.org/1999/xhtml" lang="en">
<head>
<title>${report.title}</title>
<style>/*<![CDATA[*/
<#include "common.css" parse=false>
<#include "pdf.css" parse=false>
<#-- The margins leave 498 pt, the width of a chart, on either paper. -->
@page { size: ${paper}; margin: 52pt ${(paper == "a4")?then("48.5pt", "56.9pt")} 50pt; }
<#if frameStyles?has_content><#include frameStyles parse=false></#if>
<#include "custom.css" parse=false>
/*]]>*/</style>
<bookmarks><#list p.numberedContents() as entry><bookmark name="${(entry.number + " " + entry.title)?trim}" href="#${entry.id}-heading"/></#list></bookmarks>
</head>
<body>
<div class="running-title">${report.title?truncate(70, "…")}</div>
<#assign document = ((report.signOff.document)!"")?has_content?then([report.signOff.document + report.signOff.revision?has_content?then(", revision " + report.signOff.revision, "")], [])>
<div class="running-origin">${(document + report.origin + ["Prognosis " + report.version])?join(" · ")?truncate(130, "…")}</div>
<div class="cover">
<#if report.logo?has_content><img class="logo" src="${report.logo}" alt=""/></#if>
<p class="kind">${frameKind}</p>
<h1>${report.title}</h1>
<p class="origin"><#if report.study != report.title>Study: ${report.study}<#if report.origin?has_content> · </#if></#if>${report.origin?join(" · ")}</p>
<#list report.notes as note><p class="notes">${note}</p></#list>
<#include "sign-off.ftlh">
</div>
<#nested>
</body>
</html>
</#macro>
