/**
 * Gaussian processes with automatic relevance determination (ARD).
 * Hyperparameters maximise the restricted likelihood (REML) times a prior.
 */
package dev.prognosis.internal.surrogate.family.kriging;
