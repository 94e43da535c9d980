/**
 * results.json and model.json: their records, and how they are written and read.
 */
package dev.prognosis.internal.format;
