package dev.prognosis.internal.values;

/** A least-squares polynomial in all inputs. Its CoD flatters it; its leave-one-out CoP, cut off at 0, does not. */
public record PolynomialFit(String basis, int terms, double cod, double adjustedCod, double cop) {}
