<!doctype html>
<html lang="en">
<head>
<#include "head.ftlh">
<title>${title}</title>
</head>
<body class="studies">
<header><p class="kind">Sensitivity reports</p><h1>${title}</h1></header>
<main>
<div class="scroll" tabindex="0" role="group" aria-label="Studies"><table class="columns-6">
<thead><tr><th scope="col" style="width:25%">Study</th><th scope="col">Verdict</th><th scope="col" style="width:17%">Size</th><th scope="col">Lowest CoP</th><th scope="col" style="width:19%">Its metamodel</th><th scope="col" style="width:10%">Files</th></tr></thead>
<tbody>
<#list studies as study>
<tr>
<td class="strong"><a href="${study.href}/index.html">${study.name}</a></td>
<td class="${study.verdict.state}">${study.verdict.headline}</td>
<td>${study.verdict.scope}</td>
<td>${study.lowestCop} <span class="aside">${study.weakest}</span></td>
<td>${study.metamodel}</td>
<td><a href="${study.href}/report.pdf">PDF</a> · <a href="${study.href}/results.json">JSON</a></td>
</tr>
</#list>
</tbody></table></div>
<p class="note">The CoP is the share of a response's variation that can be predicted for runs not seen before.</p>
</main>
</body>
</html>
