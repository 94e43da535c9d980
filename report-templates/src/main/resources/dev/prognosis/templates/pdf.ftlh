<#import "parts.ftlh" as p>
<#include "contents.ftlh">
<#include "frames.ftlh">
<@printFrame report.kind>
<#include "body.ftlh">
</@printFrame>
