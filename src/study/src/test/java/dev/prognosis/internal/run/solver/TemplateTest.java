package dev.prognosis.internal.run.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.yaml.Node;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
    private static final List<StudyInput> INPUTS =
            List.of(StudyInput.named("Höhe"), new StudyInput("alloy", "alloy", "", null, List.of("steel", "tin")));

    private static String fill(String text, double value) {
        Node word = Node.parse('"' + text.replace("\r", "\\r").replace("\n", "\\n") + '"', Path.of("deck.inp"));
        return Template.parse(word, INPUTS, found -> false).fill(new DesignPoint("7", new double[] {value, 1}));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ${Höhe}                  | 0.1           | 0.1
            ${Höhe}                  | 3             | 3
            ${Höhe:%10.3f}           | -2.34567      | '    -2.346'
            ${Höhe:%-12.4E}          | 210000        | '2.1000E+05  '
            ${Höhe:%04d}             | 2.5           | 0003
            ${Höhe:8}                | 210000        | ' 210000.'
            ${Höhe:8}                | 102.773249    | 102.7732
            ${Höhe:8}                | -0.123456789  | -.123457
            ${Höhe:8}                | 7.85123e-9    | 7.851E-9
            ${Höhe:8}                | 2.1e11        | '  2.1E11'
            ${Höhe:8}                | 9999999.7     | '    1.E7'
            ${Höhe:8}                | 0.0000123456  | 1.235E-5
            ${Höhe:4}                | 0             | '  0.'
            ${alloy:6},${alloy:%4s}  | 0             | 'tin   , tin'
            $ run ${run}: $${HOME}   | 0             | '$ run 7: ${HOME}'
            """)
    void fieldsAreWrittenAsAsked(String text, double value, String expected) {
        assertThat(fill(text, value)).isEqualTo(expected);
    }

    @Test
    void aWidthIsAlwaysFilledExactlyWithMostOfItsDigits() {
        SplittableRandom random = new SplittableRandom(5);
        for (int k = 0; k < 2000; k++) {
            int width = random.nextInt(8, 17);
            double value = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-20, 20));

            String field = fill("${Höhe:" + width + "}", value);

            assertThat(field).hasSize(width).contains(".");
            // A sign, a point and an exponent take six characters at most.
            assertThat(Double.parseDouble(field))
                    .isCloseTo(value, within(Math.abs(value) * 5 * Math.pow(10, 6 - width)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ${Hohe}         | did you mean `Höhe`?
            ${Höhe          | is not closed
            ${Höhe:%8.3f}   | `210000.000` does not fit the 8 characters
            ${Höhe:%s}      | is no format for a number
            ${Höhe:%5.2d}   | is no format for a number
            ${alloy:%8.3f}  | is no format for text
            ${alloy:2}      | does not fit
            """)
    void aSlipNamesItsLine(String text, String message) {
        assertThatThrownBy(() -> fill("*HEADING\r\n${run}\r\n" + text + "\n", 210000))
                .hasMessageStartingWith("deck.inp, line 3:")
                .hasMessageContaining(message);
    }
}
