/** The analysis of fitted responses: indices, statistics, outliers and the numbers behind plots. */
package dev.prognosis.internal.analysis;
