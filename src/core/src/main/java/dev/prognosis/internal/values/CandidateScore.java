package dev.prognosis.internal.values;

import java.util.List;

/**
 * One metamodel that the search tried.
 *
 * @param score the search's own estimate of its CoP, cut off at 0; the best of many scores is too high
 * @param weight its share in the chosen metamodel, 0 where it lost
 */
public record CandidateScore(String metamodel, String description, List<String> inputs, double score, double weight) {}
