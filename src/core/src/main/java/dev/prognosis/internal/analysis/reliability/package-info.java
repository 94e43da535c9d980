/** Small probabilities of failure on the metamodels, their error, and the runs that would settle them. */
package dev.prognosis.internal.analysis.reliability;
