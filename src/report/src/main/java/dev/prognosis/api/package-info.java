/**
 * The Java API of Prognosis, and its only supported package: what works here keeps working in later versions.
 * Everything under {@code dev.prognosis.internal} may change without notice. Start at
 * {@link dev.prognosis.api.Prognosis}.
 */
@NullMarked
package dev.prognosis.api;

import org.jspecify.annotations.NullMarked;
