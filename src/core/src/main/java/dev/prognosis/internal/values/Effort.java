package dev.prognosis.internal.values;

/** How much work the search may do. It counts steps and never seconds, so that results are reproducible. */
public enum Effort {
    QUICK,
    DEFAULT,
    THOROUGH;

    public int of(int quick, int usual, int thorough) {
        return switch (this) {
            case QUICK -> quick;
            case DEFAULT -> usual;
            case THOROUGH -> thorough;
        };
    }
}
