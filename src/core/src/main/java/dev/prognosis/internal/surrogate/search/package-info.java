/**
 * The search for the Metamodel of Optimal Prognosis: its policy, the blend of candidates,
 * and the cross-validation of the whole search that gives the CoP.
 */
package dev.prognosis.internal.surrogate.search;
