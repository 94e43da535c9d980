/**
 * Errors in what the user gave, the limits on its size, and the wording of messages.
 */
package dev.prognosis.internal.error;
