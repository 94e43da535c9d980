/**
 * Fills a solver's deck, runs it locally or on Slurm, and keeps a record of each run.
 */
package dev.prognosis.internal.run.solver;
