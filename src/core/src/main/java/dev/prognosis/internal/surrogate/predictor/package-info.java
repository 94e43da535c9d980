/** Fitted metamodels as plain numbers. model.json holds these records field for field. */
package dev.prognosis.internal.surrogate.predictor;
