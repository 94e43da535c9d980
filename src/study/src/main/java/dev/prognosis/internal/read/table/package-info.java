/**
 * Reads tables as people and tools save them: text, JSON and workbooks.
 */
package dev.prognosis.internal.read.table;
