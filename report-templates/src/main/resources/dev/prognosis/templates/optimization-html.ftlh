<#import "parts.ftlh" as p>
<#include "optimization-contents.ftlh">
<#include "frames.ftlh">
<@screenFrame "Optimisation report" "optimization.css">
<main>
<#include "optimization-body.ftlh">
</main>
<#if report.front??>
<script>
"use strict";
<#include "front.js" parse=false>
</script>
</#if>
</@screenFrame>
