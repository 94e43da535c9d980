/**
 * What a search works with: a training set, a fit with its held-out predictions, and a scored candidate.
 */
package dev.prognosis.internal.surrogate.training;
