/**
 * The views that the templates see, and the HTML and PDF that they become. It computes no statistic.
 */
package dev.prognosis.internal.report;
