/**
 * Charts, drawn once as marks that both the HTML and the PDF report paint.
 */
package dev.prognosis.internal.chart;
