/** Metamodels of many outputs, by their principal modes. Nothing here knows of an axis. */
package dev.prognosis.internal.surrogate.reduction;
