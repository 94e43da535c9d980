/**
 * Distributions of single inputs, and the Gaussian copula that joins them.
 */
package dev.prognosis.internal.inputs.distribution;
