/** A field in every run: its files, and its values on the reference mesh. */
package dev.prognosis.internal.read.field;
