<#import "parts.ftlh" as p>
<#include "optimization-contents.ftlh">
<#include "frames.ftlh">
<@printFrame "Optimisation report" "optimization.css">
<#include "optimization-body.ftlh">
</@printFrame>
