/**
 * Compares results with an earlier baseline, and words what changed.
 */
package dev.prognosis.internal.judge.baseline;
