/** Plain values without sentences, which the engine finds or takes and the stored files hold as they are. */
package dev.prognosis.internal.values;
