/**
 * Arithmetic expressions and inequalities of named numbers.
 */
package dev.prognosis.internal.read.formula;
