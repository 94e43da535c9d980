package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.analysis.reliability.Reading;

/** How a search takes the metamodels' errors. */
enum Stance {
    /** The limits are read unfavourably. */
    SAFE(Reading.UNFAVOURABLE),
    EXPECTED(Reading.EXPECTED),
    /** The objective is better by one standard error, and what passes for noise is only misfit, which more runs remove. */
    HOPEFUL(Reading.EXPECTED),
    /** The limits are read favourably. */
    GENEROUS(Reading.FAVOURABLE);

    final Reading reading;

    Stance(Reading reading) {
        this.reading = reading;
    }
}
