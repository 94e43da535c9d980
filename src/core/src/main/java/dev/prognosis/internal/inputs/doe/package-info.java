/**
 * Designs of experiments: optimised Latin hypercubes, Sobol sequences, factorial and composite designs.
 */
package dev.prognosis.internal.inputs.doe;
