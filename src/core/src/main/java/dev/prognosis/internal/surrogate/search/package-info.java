/** The search for the Metamodel of Optimal Prognosis: its policy, and the blend of candidates. */
package dev.prognosis.internal.surrogate.search;
