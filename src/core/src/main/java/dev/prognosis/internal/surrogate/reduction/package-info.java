/**
 * Metamodels of a result with many values in each run: principal modes, Gaussian processes of their scores, and
 * variance-weighted indices. Nothing here knows of an axis, so the values may as well lie on a mesh.
 */
package dev.prognosis.internal.surrogate.reduction;
