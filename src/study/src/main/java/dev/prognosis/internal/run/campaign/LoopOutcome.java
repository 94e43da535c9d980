package dev.prognosis.internal.run.campaign;

import java.util.List;

/**
 * What a verb of the loop tells its user.
 *
 * @param problem why the verb did not get what was asked; else empty
 */
public record LoopOutcome(List<String> lines, String problem) {}
