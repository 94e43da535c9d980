package dev.prognosis.internal.optimize;

import java.util.List;

/** The response to make least or greatest, while others stay within their limits. */
public record Goal(String response, boolean maximize, List<Constraint> constraints) {}
