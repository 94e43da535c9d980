/**
 * The rules that fail a build, and their verdicts.
 */
package dev.prognosis.internal.judge.gate;
