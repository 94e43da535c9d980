<#-- The sections of both reports, in order. contents.ftlh lists the same. -->
<#include "verdict.ftlh">
<#include "changes.ftlh">
<#include "measurements.ftlh">
<#include "fields.ftlh">
<#if !print && report.responseCount gt 0><#include "explorer.ftlh"></#if>
<#include "whole-curves.ftlh">
<#include "curves.ftlh">
<#include "lists.ftlh">
<#include "response.ftlh">
<#list report.responses as r><@response r/></#list>
<#include "outlook.ftlh">
<#include "matrices.ftlh">
<#include "data.ftlh">
<#include "provenance.ftlh">
<#include "terms.ftlh">
