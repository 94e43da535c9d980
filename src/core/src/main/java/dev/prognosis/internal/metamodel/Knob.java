package dev.prognosis.internal.metamodel;

public final class Knob {
    private Knob() {}

    public static double of(String name, double usual) {
        String given = System.getProperty(name);
        return given == null ? usual : Double.parseDouble(given);
    }
}
