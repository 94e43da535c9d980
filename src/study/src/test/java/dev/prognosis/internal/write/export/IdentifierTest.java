package dev.prognosis.internal.write.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentifierTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            σ_max     | sigma_max   | sigma_max
            Δp        | Delta_p     | Delta_p
            Ω         | Omega       | Omega
            µ₁        | mu_1        | mu_1
            ϑ         | theta       | theta
            Größe     | Grosse      | Grosse
            Жёсткость | Zhestkost   | Zhestkost
            应力      | u5e94_u529b | 应力
            w (tip)   | w_tip_      | w_tip_
            T in °C   | T_in_C      | T_in_C
            """)
    void aNameStaysRecognisable(String name, String inC, String inPython) {
        assertThat(Identifier.of(List.of(name), Language.C).get(0).name()).isEqualTo(inC);
        assertThat(Identifier.of(List.of(name), Language.PYTHON).get(0).name()).isEqualTo(inPython);
    }

    @Test
    void aSpelledNameNeverTakesOneThatAnotherHad() {
        assertThat(Identifier.of(List.of("σ", "sigma", "ς", "é", "e", "a b", "a-b"), Language.C))
                .containsExactly(
                        new Identifier("sigma_2", "_"),
                        new Identifier("sigma", "sigma"),
                        new Identifier("sigma_3", "__2"),
                        new Identifier("e_2", "__3"),
                        new Identifier("e", "e"),
                        new Identifier("a_b", "a_b"),
                        new Identifier("a_b_2", "a_b_2"));
    }

    /** Those of Unicode 3.2, which every Python knows, whatever the JDK's version of Unicode. */
    @Tag("external")
    @Test
    void pythonTakesTheSpellingOfEveryCharacterAsItIs(@TempDir Path folder) throws Exception {
        List<String> lines = IntStream.range(0, Character.MAX_VALUE)
                .filter(character -> !Character.isSurrogate((char) character))
                .mapToObj(character -> character + " x_" + Transliteration.unicode(Character.toString(character)))
                .toList();
        String script = """
                from unicodedata import normalize, ucd_3_2_0
                names = [line.split() for line in open('names.txt')]
                names = [name for code, name in names if ucd_3_2_0.category(chr(int(code))) != 'Cn']
                print(len(names) > 50000, [n for n in names if not n.isidentifier() or normalize('NFKC', n) != n])
                """;
        assertThat(Programs.run(folder, "names.txt", String.join("\n", lines), "python3", "-c", script))
                .isEqualToIgnoringNewLines("True []");
    }
}
