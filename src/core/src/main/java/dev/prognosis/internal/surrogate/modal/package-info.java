/** The metamodel of a curve or a field, and the alignment of curves. */
package dev.prognosis.internal.surrogate.modal;
