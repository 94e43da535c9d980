/**
 * Finds the best design on the metamodels.
 */
package dev.prognosis.internal.adaptive.optimize;
