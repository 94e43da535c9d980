/**
 * The Maven goals. They pass parameters on, and log.
 */
package dev.prognosis.internal.maven;
