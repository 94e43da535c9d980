/**
 * Responses that jump: finds the regimes, classifies the runs, and puts the boundary into words.
 */
package dev.prognosis.internal.surrogate.family.regime;
