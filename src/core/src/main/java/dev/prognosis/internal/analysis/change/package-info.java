/** Tests whether a response changed between two samples of runs, and estimates the change. */
package dev.prognosis.internal.analysis.change;
