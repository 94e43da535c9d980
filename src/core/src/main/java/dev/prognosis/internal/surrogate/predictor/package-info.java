/**
 * Fitted metamodels as plain numbers. These records are the format of model.json.
 */
package dev.prognosis.internal.surrogate.predictor;
