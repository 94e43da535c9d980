/** The simulation against measurements: the test of their misfit, and the posterior of the unknown inputs. */
package dev.prognosis.internal.analysis.calibration;
