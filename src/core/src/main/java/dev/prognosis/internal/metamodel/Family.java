package dev.prognosis.internal.metamodel;

/** A kind of metamodel. It tries what it sees fit on a search's runs and puts the results on the shortlist. */
public interface Family {
    /** Its name in a study's {@code metamodels} and in results. */
    String name();

    /** Whether its metamodels can jump. The others are passed over once a jump is beyond doubt. */
    default boolean followsJumps() {
        return false;
    }

    void propose(Shortlist shortlist);
}
