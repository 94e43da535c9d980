/**
 * The command line. Its verbs parse options and print.
 */
package dev.prognosis.internal.cli;
