package dev.prognosis.internal.write.export;

/** The languages in which a metamodel can be written out. */
public enum Language {
    PYTHON,
    C,
    JAVASCRIPT
}
