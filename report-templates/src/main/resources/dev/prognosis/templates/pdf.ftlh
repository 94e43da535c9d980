<#import "parts.ftlh" as p>
<#include "contents.ftlh">
<#include "frames.ftlh">
<@printFrame "Sensitivity report">
<#include "body.ftlh">
</@printFrame>
