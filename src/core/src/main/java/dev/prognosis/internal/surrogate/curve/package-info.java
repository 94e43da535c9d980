/** The metamodel of a curve: the alignment of features that move along the axis, and its search. */
package dev.prognosis.internal.surrogate.curve;
