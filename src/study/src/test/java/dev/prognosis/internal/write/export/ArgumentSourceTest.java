package dev.prognosis.internal.write.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Calls the exported functions of {@link GreekModel} with valid and invalid arguments. */
@Tag("external")
class ArgumentSourceTest {
    @TempDir
    Path folder;

    /** The value of each expression, or the message of its ValueError. */
    private List<String> python(String... calls) throws Exception {
        StringBuilder text = new StringBuilder(ModelSource.write(GreekModel.MODEL, Language.PYTHON));
        for (String call : calls) {
            text.append("try: print(" + call + ")\nexcept ValueError as error: print(error)\n");
        }
        return Programs.run(folder, "m.py", text.toString(), "python3", "m.py")
                .lines()
                .toList();
    }

    private List<String> c(String... calls) throws Exception {
        String text = ModelSource.write(GreekModel.MODEL, Language.C)
                + "#include <stdio.h>\nint main(void) {\ndouble y[2] = {0};\n"
                + List.of(calls).stream()
                        .map(call -> "printf(\"%g\\n\", " + call + ");\n")
                        .collect(Collectors.joining())
                + "}\n";
        return Programs.run(
                        folder, "m.c", text, "sh", "-c", "gcc -std=c99 -O2 -Wall -Werror -pedantic m.c -lm && ./a.out")
                .lines()
                .toList();
    }

    @Test
    void pythonTakesALevelByItsPositionOrItsLabel() throws Exception {
        assertThat(python(
                        "predict_sigma(1, 2, 0)",
                        "predict_sigma(1, 2, 1.0)",
                        "predict_sigma(1, 2, 'γ \"Fe\"\\\\\\n%s 🔩')",
                        "predict_sigma(x_beta=2, x_alpha=1, x_alloy='0')",
                        "predict_sigma(1, 2, True)",
                        "predict_epsilon(1, 2, '0')",
                        "predict_应力(1, 2, 0)"))
                .containsExactly("21.0", "121.0", "121.0", "221.0", "21.0", "[221.0, 442.0]", "8.0");
    }

    @Test
    void pythonRefusesAnyOtherCategoryAndNumbersThatAreNotFinite() throws Exception {
        assertThat(python(
                        "predict_sigma(1, 2, 3)",
                        "predict_sigma(1, 2, -1)",
                        "predict_sigma(1, 2, 0.5)",
                        "predict_sigma(1, 2, float('nan'))",
                        "predict_sigma(1, 2, None)",
                        "predict_sigma(1, 2, '1')",
                        "predict_tau(1, 2, 'brass')",
                        "predict_epsilon(1, 2, 3)"))
                .hasSize(8)
                .allMatch(
                        line -> line.matches("x_alloy is .*; give one of \\['true', .*], or its position from 0 to 2"));
        assertThat(python("predict_sigma(float('nan'), 2, 0)", "predict_epsilon(1, float('inf'), 0)"))
                .containsExactly("x_alpha is nan; give a finite number", "x_beta is inf; give a finite number");
    }

    @Test
    void cGivesNanForThem() throws Exception {
        assertThat(c(
                        "predict_sigma(1, 2, 3)",
                        "predict_sigma(1, 2, -1)",
                        "predict_sigma(1, 2, 0.5)",
                        "predict_sigma(1, 2, NAN)",
                        "predict_sigma(1, 2, 1e300)",
                        "predict_tau(NAN, 2, 0)",
                        "predict_tau(1, INFINITY, 0)",
                        "predict_epsilon(1, 2, 3, y)[0]",
                        "y[1]"))
                .hasSize(9)
                .containsOnly("nan");
        assertThat(c("predict_sigma(1, 2, 2)", "predict_epsilon(1, 2, 1, y)[1]", "predict_u5e94_u529b(1, 2, 0)"))
                .containsExactly("221", "242", "8");
    }

    @Test
    void theNamesOfTheFirstReleaseStillWork() throws Exception {
        assertThat(python(
                        "predict__(x___2=2, x__=1, x_alloy=1)",
                        "predict___2(1, 2, 0)",
                        "predict___4(1, x___2=2, x_alloy=0)",
                        "positions___4()"))
                .containsExactly("121.0", "7.0", "[21.0, 42.0]", "[0.0, 1.0]");
        assertThat(c("predict__(1, 2, 1)", "predict___2(1, 2, 0)", "predict___4(1, 2, 0, y)[1]", "positions___4()[1]"))
                .containsExactly("121", "7", "42", "1");
    }
}
