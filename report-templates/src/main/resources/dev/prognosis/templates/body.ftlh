<#-- The sections of both reports, in order. contents.ftlh lists the same. -->
<#include "verdict.ftlh">
<#include "changes.ftlh">
<#if !print><#include "explorer.ftlh"></#if>
<#include "curves.ftlh">
<#include "lists.ftlh">
<#include "response.ftlh">
<#-- A page's head names one response, so the figures of two must not share a page. -->
<#assign illustrated = false>
<#list report.responses as r><@response r print && illustrated && r.figures?has_content/><#assign illustrated = illustrated || r.figures?has_content></#list>
<#include "matrices.ftlh">
<#include "data.ftlh">
<#include "provenance.ftlh">
<#include "terms.ftlh">
