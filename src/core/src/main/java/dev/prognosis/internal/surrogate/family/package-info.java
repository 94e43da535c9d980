/**
 * The families of metamodels. Each is a pure function from a search context to candidates,
 * and knows of no other family.
 */
package dev.prognosis.internal.surrogate.family;
