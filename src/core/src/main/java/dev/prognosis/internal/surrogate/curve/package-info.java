/** Curves as responses: their axis, the alignment of features that move along it, and the search for their metamodel. */
package dev.prognosis.internal.surrogate.curve;
