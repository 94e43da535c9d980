/**
 * The analysis of a study: from runs and responses to results, metamodels and the numbers behind plots.
 * It calls the search, the indices and the statistics for each response.
 */
package dev.prognosis.internal.analysis;
