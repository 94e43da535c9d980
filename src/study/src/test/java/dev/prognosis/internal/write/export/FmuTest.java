package dev.prognosis.internal.write.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** FMPy's Python is the one that the variable FMPY_PYTHON names. */
@Tag("external")
class FmuTest {
    private static final String SIMULATE = """
            import fmpy, fmpy.validation
            assert fmpy.validation.validate_fmu('m.fmu') == [], fmpy.validation.validate_fmu('m.fmu')
            last = fmpy.simulate_fmu('m.fmu', stop_time=1, start_values={'a <1>': 0.3, 'b': 0.8})[-1]
            for name in last.dtype.names[1:]: print(repr(float(last[name])))
            """;

    @Test
    void fmpyValidatesTheUnitAndSimulatesWhatPredictGives(@TempDir Path folder) throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder runs = new StringBuilder("a <1>,b,y\n");
        StringBuilder curves = new StringBuilder("0,1,2\n");
        for (int i = 0; i < 30; i++) {
            double a = random.nextDouble();
            double b = random.nextDouble();
            runs.append(a + "," + b + "," + Math.sin(4 * a * b) + "\n");
            curves.append(a + "," + Math.abs(a - b) + "," + a * b + "\n");
        }
        AtomicFiles.write(folder.resolve("runs.csv"), runs.toString());
        AtomicFiles.write(folder.resolve("c.csv"), curves.toString());
        AtomicFiles.write(
                folder.resolve("s.yaml"), "runs: runs.csv\nresponses: [y]\ncurves: {c: {axis: t, from: c.csv}}\n");
        Model model = Pipeline.analyze(new Job(folder.resolve("s.yaml"), folder.resolve("out")))
                .analysed()
                .model();
        AtomicFiles.write(
                folder.resolve("m.fmu"),
                ModelExport.of(folder.resolve("out/model.json"), "fmu", true).content());

        Process python = new ProcessBuilder(
                        System.getenv().getOrDefault("FMPY_PYTHON", "python3"), "-W", "ignore", "-c", SIMULATE)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(python.waitFor()).as(printed).isZero();
        double[][] point = {{0.3}, {0.8}};
        assertThat(printed.lines().mapToDouble(Double::parseDouble).toArray())
                .containsExactly(
                        Vectors.concat(
                                model.predict("y", point).value(),
                                model.predict("c", point).value()),
                        within(1e-9));
    }
}
