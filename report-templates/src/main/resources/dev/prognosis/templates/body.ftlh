<#-- The sections of both reports, in order. contents.ftlh lists the same. -->
<#include "verdict.ftlh">
<#include "changes.ftlh">
<#include "measurements.ftlh">
<#if !print><#include "explorer.ftlh"><#include "runs.ftlh"></#if>
<#include "fields.ftlh">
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
