/**
 * Sobol indices and Shapley effects of a metamodel, with their intervals.
 */
package dev.prognosis.internal.analysis.sensitivity;
