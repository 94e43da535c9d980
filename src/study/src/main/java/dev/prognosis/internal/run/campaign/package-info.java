/**
 * The verbs that drive a solver: sample, run, refine and optimize.
 */
package dev.prognosis.internal.run.campaign;
