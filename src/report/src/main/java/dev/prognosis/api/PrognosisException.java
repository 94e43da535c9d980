package dev.prognosis.api;

/** A fault in what was given. The message names the place and the remedy, and is fit to show to a user. */
public final class PrognosisException extends RuntimeException {
    private static final long serialVersionUID = 1;

    PrognosisException(String message) {
        super(message);
    }
}
