package dev.prognosis.internal.read.study;

import dev.prognosis.internal.read.table.CsvWriter;

/**
 * An input that the study holds at one value.
 *
 * @param column the table's name for it
 * @param text the value as the study has it
 * @param number NaN for a label
 */
public record StudyConstant(String name, String column, String unit, String text, double number) {
    public boolean isLabel() {
        return Double.isNaN(number);
    }

    /** The value as a table holds it, which is the same for 2.5 and 2.50. */
    public String cell() {
        return isLabel() ? text : CsvWriter.number(number);
    }
}
