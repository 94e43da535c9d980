/** Projection pursuit regression: sums of functions that each depend on one linear combination of the inputs. */
package dev.prognosis.internal.surrogate.family.ridge;
