package dev.prognosis.internal.read.formula;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.error.BadInputException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InequalityTest {
    @ParameterizedTest
    @CsvSource({
        "a - b >= 0.2, 0.3, 0.1, true",
        "a - b - 0.2 >= 0, 0.3, 0.1, true",
        "a - b >= 0.2, 100000.3, 100000.1, true",
        "a - b >= 0.2, 0.2999999999, 0.1, false",
        "a + b > 0.3, 0.1, 0.2, false",
        "a + b ≤ 0.3, 0.1, 0.2, true",
        "a >= 1e-18 * b, 9e-13, 1e6, false",
        "1 <= a/b <= 3, 2.1, 0.7, true",
        "1 <= a/b <= 3, 4, 1, false",
        "1 <= a/b <= 3, 1, 2, false",
        "sqrt(a - b) < 1, 1, 2, false"
    })
    void holdsAsInExactArithmetic(String text, double a, double b, boolean holds) {
        assertThat(Inequality.parse(text, List.of("a", "b"), BadInputException::new)
                        .holds(new double[] {a, b}))
                .isEqualTo(holds);
    }

    @Test
    void onlyWholeNamesAreSubstituted() {
        assertThat(Inequality.substituted("min(a, min) + t^2 + tt < 1e5", Map.of("min", 1.0, "t", -2.5, "e5", 3.0)))
                .isEqualTo("min(a, 1) + (-2.5)^2 + tt < 1e5");
    }
}
