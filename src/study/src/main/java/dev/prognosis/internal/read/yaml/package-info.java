/**
 * YAML nodes that know their file and line, for messages.
 */
package dev.prognosis.internal.read.yaml;
