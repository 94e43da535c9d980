/**
 * Chooses further solver runs where a metamodel needs them.
 */
package dev.prognosis.internal.adaptive;
