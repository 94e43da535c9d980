/** Metamodels that combine accurate runs with cheaper ones. */
package dev.prognosis.internal.surrogate.fidelity;
