/**
 * The measurements behind the manual's figures.
 */
package dev.prognosis.internal.benchmark;
