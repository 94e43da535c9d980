package dev.prognosis.internal.export;

/** The languages in which a metamodel can be written out. */
public enum Language {
    PYTHON,
    C,
    JAVASCRIPT
}
