package dev.prognosis.internal.report;

import dev.prognosis.internal.format.Results;

/** A study on the index page, whose reports lie in {@code folder}, a name beside that page. */
public record StudyLink(String folder, Results results) {}
