package dev.prognosis.internal.read.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyReaderTest {
    private static final String INPUTS =
            "inputs:/  a: {distribution: normal, mean: 0, sd: 1}/  b: {distribution: normal, mean: 0, sd: 1}/  c: {distribution: normal, mean: 0, sd: 1}/";

    private static Study read(String lines) {
        return StudyReader.read(Node.parse(lines.replace("INPUTS", INPUTS).replace('/', '\n'), Path.of("beam.yaml")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            name: x/respones: [w]                                      | 2 | did you mean `responses`?
            inputs:/  h: {distribution: unifrom}                       | 2 | did you mean `uniform`?
            inputs:/  h: {distribution: normal, mean: 1, std: 2}       | 2 | did you mean `sd`?
            inputs:/  h: {distribution: normal, mean: 1, sd: -2}       | 2 | sd
            inputs:/  h: {distribution: uniform, min: 2, max: 1}       | 2 | max
            inputs:/  h: {distribution: uniform, min: 1,5, max: 3}     | 2 | decimal point
            inputs:/  h: {distribution: uniform, min: 1mm, max: 3}     | 2 | no unit
            inputs:/  h: {min: 1, max: 3}                              | 2 | `distribution: uniform`
            inputs:/  h: {values: [1, 2], weights: [1]}                | 2 | one weight for each
            inputs: [h]/responses: [h]                                 | 2 | is an input too
            responses:/  w: {limits: {min: 2, max: 1}}                 | 2 | no value can pass
            seed: 1/seed: 2                                            | 2 | already given on line 1
            format: 2/future: yes                                      | 1 | newer Prognosis
            confidence: 95                                             | 1 | 0.95 for 95%
            name: x/seed: !!java.io.File [a]                           | 2 | tags are not read
            INPUTSgroups: {load: [a, d]}                               | 5 | `d` is not known
            INPUTScorrelations:/  - {between: [a, b], value: 1.5}      | 6 | from -1 to 1
            INPUTScorrelations:/- {between: [a, b], value: 0.9}/- {between: [b, c], value: 0.9}/- {between: [a, c], value: -0.9} | 6 | not positive definite
            """)
    void aSlipIsNamedWithItsLineAndRemedy(String lines, int line, String remedy) {
        assertThatThrownBy(() -> read(lines))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("beam.yaml, line " + line + ":")
                .hasMessageContaining(remedy);
    }

    @Test
    void theKeysOfIntervalsAndDependenceReachTheAnalysis() {
        Study study = read(
                "INPUTScorrelations: [{between: [a, b], value: 0.4}]/responses: {w: {limits: {max: 3}}}/confidence: 0.9/quantiles: [0.99]/precision: 0.02/groups: {load: [a, c]}");

        assertThat(study.settings())
                .isEqualTo(new Settings(
                        0,
                        List.of(),
                        Effort.DEFAULT,
                        null,
                        0.9,
                        List.of(0.99),
                        Map.of("load", List.of("a", "c")),
                        0.02,
                        null));
        assertThat(study.responses().get(0).upperLimit()).isEqualTo(3);
        assertThat(Spaces.declared(study).copula(0, 1)).isCloseTo(0.4, within(1e-6));
    }

    @Test
    void labelsStayAsTheyAreWritten() {
        assertThat(read("inputs: {no: {values: [no, 0.10, on]}}").inputs())
                .singleElement()
                .matches(input -> input.name().equals("no") && input.levels().equals(List.of("no", "0.10", "on")));
    }

    @Test
    void deepNestingAndMultiplyingAliasesAreRefused() {
        String aliases = IntStream.range(1, 12)
                .mapToObj(k -> "k" + k + ": &k" + k + " [" + ("*k" + (k - 1) + ",").repeat(9) + "]")
                .collect(Collectors.joining("/", "k0: &k0 x/", ""));

        assertThatThrownBy(() -> read("name: " + "[".repeat(5000))).hasMessageContaining("20 levels of nesting");
        assertThatThrownBy(() -> read(aliases)).hasMessageContaining("aliases");
    }
}
