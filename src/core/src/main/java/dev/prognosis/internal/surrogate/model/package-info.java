/** The metamodels that an analysis delivers, with their prediction intervals, and the choice of a trainer. */
package dev.prognosis.internal.surrogate.model;
