package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's recipes for a cantilever of 300 mm by 12 mm. */
@Tag("external")
class RecipesTest {
    @TempDir
    Path folder;

    private static String block(String heading, String language) throws IOException {
        String page = Files.readString(Path.of("../../docs/recipes.md"));
        int start = page.indexOf('\n', page.indexOf("```" + language, page.indexOf("## " + heading)));
        return page.substring(start + 1, page.indexOf("```", start));
    }

    private void assertBeamTheory(String heading, double percent) throws IOException {
        Bench bench = new Bench(folder);
        AtomicFiles.write(bench.study(), """
                inputs: {F: {values: [400, 600]}, h: {values: [16, 24]}}
                responses: [deflection]
                sampling: {method: full-factorial}
                runs: runs.csv
                """ + block(heading, "yaml"));

        Call.succeeding("run", bench.study());

        double[] forces = Call.column(bench.text("runs.csv"), "F");
        double[] heights = Call.column(bench.text("runs.csv"), "h");
        double[] deflections = Call.column(bench.text("runs.csv"), "deflection");
        assertThat(deflections).hasSize(4);
        for (int i = 0; i < deflections.length; i++) {
            double inertia = 12 * Math.pow(heights[i], 3) / 12;
            assertThat(deflections[i])
                    .isCloseTo(forces[i] * Math.pow(300, 3) / (3 * 210_000 * inertia), withinPercentage(percent));
        }
    }

    @Test
    void calculix() throws IOException {
        AtomicFiles.write(folder.resolve("lever.inp"), """
        *NODE
        1, 0., 0, 0
        2, 37.5, 0, 0
        3, 75., 0, 0
        4, 112.5, 0, 0
        5, 150., 0, 0
        6, 187.5, 0, 0
        7, 225., 0, 0
        8, 262.5, 0, 0
        9, 300., 0, 0
        *ELEMENT, TYPE=B32, ELSET=LEVER
        1, 1, 2, 3
        2, 3, 4, 5
        3, 5, 6, 7
        4, 7, 8, 9
        *NSET, NSET=TIP
        9
        *MATERIAL, NAME=STEEL
        *ELASTIC
        210000., 0.
        *BEAM SECTION, ELSET=LEVER, MATERIAL=STEEL, SECTION=RECT
        ${h:%.6f}, 12.
        0., 1., 0.
        *BOUNDARY
        1, 1, 6
        *STEP
        *STATIC
        """ + block("CalculiX", "text") + "*END STEP\n");

        // With a Poisson's ratio of 0, the clamp does not stiffen the solids into which CalculiX expands a beam.
        assertBeamTheory("CalculiX", 1);
    }

    @Test
    void python() throws IOException {
        AtomicFiles.write(folder.resolve("model.py"), block("A Python script", "python"));

        assertBeamTheory("A Python script", 1e-9);
    }
}
