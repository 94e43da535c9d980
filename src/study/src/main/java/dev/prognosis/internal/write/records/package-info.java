/** Turns the engine's findings into the stored records, with all their sentences. */
package dev.prognosis.internal.write.records;
