/**
 * What a family of metamodels sees of a search: the runs, and findings that several families share.
 */
package dev.prognosis.internal.surrogate.context;
