<#import "parts.ftlh" as p>
<#include "contents.ftlh">
<#include "frames.ftlh">
<@screenFrame report.kind>
<main>
<#include "body.ftlh">
</main>
<#include "scripts.ftlh">
</@screenFrame>
