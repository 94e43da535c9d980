/**
 * Questions about paths, which readers and writers both ask.
 */
package dev.prognosis.internal.read.paths;
