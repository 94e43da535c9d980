/**
 * Draws samples of the inputs, for virtual studies and integration.
 */
package dev.prognosis.internal.inputs.sampling;
