/**
 * A response's mean, spread and quantiles, with intervals from formulas, the bootstrap and virtual studies.
 */
package dev.prognosis.internal.analysis.statistics;
