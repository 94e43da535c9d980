<script type="application/json" id="study">${script.json?no_esc}</script>
<script>
"use strict";
const metamodels = ${script.models?no_esc};
const fieldScores = ${script.fields?no_esc};
<#list ["page", "numbers", "plot", "matrix", "dials", "predictions", "held-run", "surface", "explorer", "readings", "curves", "run-table", "runs", "charts"]
  + report.fields?has_content?then(["raster", "fields"], []) as name>
<#include name + ".js" parse=false>
</#list>
// A canvas keeps the font that it was drawn with, and each is drawn again on a resize.
document.fonts.ready.then(() => dispatchEvent(new Event("resize")));
</script>
