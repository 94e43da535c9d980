/**
 * What is known of one response. These records are part of the format of results.json.
 */
package dev.prognosis.internal.analysis.result;
