package dev.prognosis.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource({
        "99.1234, 5.4, 99.1",
        "0.00004, 0.000002, 4.00e−5",
        "1.23456e15, 3e13, 1.235e15",
        "-0.0004, 0.3, 0.00",
        "210123, 1000, 210100",
        "-12.5, 0, −12.5"
    })
    void measurementsEndAtTheSecondDigitOfTheirUncertainty(double value, double uncertainty, String text) {
        assertThat(NumberText.measured(value, uncertainty)).isEqualTo(text);
    }

    @Test
    void aCopJustShortOfAGateNeverReadsAsReachingIt() {
        assertThat(NumberText.cop(0.89999)).isEqualTo("89.9%");
        assertThat(NumberText.cop(0.9)).isEqualTo("90.0%");
        assertThat(NumberText.cop(0.57)).isEqualTo("57.0%");
    }

    @Test
    void onlyExactSharesReadAsNoneOrAll() {
        assertThat(DoubleStream.of(0, 0.0001, 0.9999, 1).mapToObj(NumberText::percent))
                .containsExactly("0.0%", "<0.1%", ">99.9%", "100.0%");
    }
}
