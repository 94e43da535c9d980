/**
 * The Bayesian treed Gaussian process, sampled by reversible-jump Markov chain Monte Carlo.
 */
package dev.prognosis.internal.surrogate.family.treed;
