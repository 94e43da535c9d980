/** Metamodels: the contract of all, and in the packages below their forms, their families and the search. */
package dev.prognosis.internal.surrogate;
