package dev.prognosis.internal.metamodel;

/** A kind of metamodel. It tries what it sees fit on a search's runs and puts the results on the shortlist. */
public interface Family {
    /** Its name in a study's {@code metamodels} and in results. */
    String name();

    void propose(Shortlist shortlist);
}
