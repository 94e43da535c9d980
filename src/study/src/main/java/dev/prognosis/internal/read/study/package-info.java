/**
 * Reads and checks a study file.
 */
package dev.prognosis.internal.read.study;
