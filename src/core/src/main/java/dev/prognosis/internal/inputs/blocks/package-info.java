/** Finds, from the inputs alone, the runs that resemble each other too much to stand on both sides of a validation. */
package dev.prognosis.internal.inputs.blocks;
