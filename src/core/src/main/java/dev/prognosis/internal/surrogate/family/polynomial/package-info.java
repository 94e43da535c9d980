/**
 * Least-squares polynomials: the classical bases, stepwise regression and sparse polynomial chaos.
 * The screening of inputs and transformations rests on them.
 */
package dev.prognosis.internal.surrogate.family.polynomial;
