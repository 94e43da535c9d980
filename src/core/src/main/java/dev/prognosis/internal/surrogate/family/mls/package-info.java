/**
 * Moving least squares, with the radius that predicts held-out runs best.
 */
package dev.prognosis.internal.surrogate.family.mls;
