/**
 * Results as text: the console, Markdown, CSV and JUnit XML, and files that are replaced atomically.
 */
package dev.prognosis.internal.write;
