package dev.prognosis.internal.write.export;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaseUnitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            m       | 1    | {m=1}
            mm      | 1e-3 | {m=1}
            µm      | 1e-6 | {m=1}
            ms      | 1e-3 | {s=1}
            mol     | 1    | {mol=1}
            kg      | 1    | {kg=1}
            mm^4    | 1e-12| {m=4}
            MPa     | 1e6  | {kg=1, m=-1, s=-2}
            N/mm²   | 1e6  | {kg=1, m=-1, s=-2}
            mbar    | 100  | {kg=1, m=-1, s=-2}
            g/cm3   | 1e3  | {kg=1, m=-3}
            m s⁻²   | 1    | {m=1, s=-2}
            kN·m    | 1e3  | {kg=1, m=2, s=-2}
            W/(m K) | 1    | {K=-1, kg=1, m=1, s=-3}
            kNm²    | 1e3  | {kg=1, m=3, s=-2}
            N-m     | 1    | {kg=1, m=2, s=-2}
            %       | 1e-2 | {}
            1/s     | 1    | {s=-1}
            mm/m    | 1e-3 | {}
            kΩ      | 1e3  | {A=-2, kg=1, m=2, s=-3}
            """)
    void aUnitOfTheSiHasItsFactorAndExponents(String text, double factor, String exponents) {
        BaseUnit unit = BaseUnit.of(text).orElseThrow();
        assertThat(unit.factor().doubleValue()).isEqualTo(factor);
        assertThat(unit.exponents()).hasToString(exponents);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "g", "g²/Hz", "g/s^2/m", "W/m K", "ms-1", "°C", "C", "min", "dB", "mF", "Nm3", "Gs", "N/", "m^0.5"
            })
    void aUnitWithSeveralReadingsOrNoneHasNoFactor(String text) {
        assertThat(BaseUnit.of(text)).isEmpty();
    }
}
