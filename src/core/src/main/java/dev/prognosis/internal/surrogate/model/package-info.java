/**
 * The metamodels as model.json stores them, with their prediction intervals.
 */
package dev.prognosis.internal.surrogate.model;
