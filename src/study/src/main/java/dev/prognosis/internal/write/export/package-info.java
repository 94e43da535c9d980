/**
 * Writes metamodels as stand-alone source code.
 */
package dev.prognosis.internal.write.export;
