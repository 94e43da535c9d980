<#import "parts.ftlh" as p>
<#include "contents.ftlh">
<#include "frames.ftlh">
<@screenFrame "Sensitivity report">
<main>
<#include "body.ftlh">
</main>
<script type="application/json" id="study">${script.json?no_esc}</script>
<script>
"use strict";
const metamodels = ${script.models?no_esc};
const curveMetamodels = ${script.curves?no_esc};
const fieldScores = ${script.fields?no_esc};
<#include "plot.js" parse=false>
<#include "matrix.js" parse=false>
<#include "surface.js" parse=false>
<#include "dials.js" parse=false>
<#include "explorer.js" parse=false>
<#include "curves.js" parse=false>
<#if report.fields?has_content><#include "raster.js" parse=false><#include "fields.js" parse=false></#if>
<#if report.responseCount gt 0><#include "runs.js" parse=false></#if>
// A canvas keeps the font that it was drawn with, and each is drawn again on a resize.
document.fonts.ready.then(() => dispatchEvent(new Event("resize")));
</script>
</@screenFrame>
