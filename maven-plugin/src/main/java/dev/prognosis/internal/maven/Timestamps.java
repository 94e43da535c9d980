package dev.prognosis.internal.maven;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** Reads {@code project.build.outputTimestamp} as Maven's own plugins do. */
final class Timestamps {
    /** Maven 4 sets this for every project, to make archives reproducible. It is no date of a report. */
    private static final String MAVEN_DEFAULT = "1980-02-01T00:00:00Z";

    private Timestamps() {}

    /** Null where it is not set, or is switched off by a single character that is no digit. */
    static @Nullable String iso(@Nullable String setting) {
        String instant = instant(setting == null ? "" : setting.strip());
        return MAVEN_DEFAULT.equals(instant) ? null : instant;
    }

    private static @Nullable String instant(String text) {
        if (text.matches("\\d{1,11}")) {
            return Instant.ofEpochSecond(Long.parseLong(text)).toString();
        }
        try {
            return text.length() < 2
                    ? null
                    : OffsetDateTime.parse(text).toInstant().toString();
        } catch (DateTimeException e) {
            throw new BadInputException("project.build.outputTimestamp is " + Wording.quoted(text)
                    + "; write an instant such as 2026-01-31T12:00:00Z, or the seconds since 1970");
        }
    }
}
