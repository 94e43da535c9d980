/**
 * Turns a table into runs: the columns' roles, failed runs, joins, and checks on the data.
 */
package dev.prognosis.internal.read.data;
