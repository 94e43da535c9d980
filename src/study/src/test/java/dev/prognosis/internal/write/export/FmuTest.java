package dev.prognosis.internal.write.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Path;
import java.util.List;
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
            assert fmpy.read_model_description('m.fmu').coSimulation.modelIdentifier == 'beam'
            last = fmpy.simulate_fmu('m.fmu', stop_time=1, start_values={'a <1>': 0.3, 'b': 0.8})[-1]
            for name in last.dtype.names[1:]: print(repr(float(last[name])))
            """;

    @TempDir
    Path folder;

    private String fmpy(String script) throws Exception {
        String python = System.getenv().getOrDefault("FMPY_PYTHON", "python3");
        return Programs.run(folder, "script.py", script, python, "-W", "ignore", "script.py");
    }

    private List<String> onGreekModel(String script) throws Exception {
        AtomicFiles.write(folder.resolve("model.json"), StoredFiles.model("Träger <1>", GreekModel.MODEL));
        AtomicFiles.write(
                folder.resolve("m.fmu"),
                ModelExport.of(folder.resolve("model.json"), "fmu", true).content());
        return fmpy("import os, fmpy, fmpy.util, fmpy.validation\n" + script)
                .lines()
                .toList();
    }

    @Test
    void theUnitHasItsStudysNameDiscreteCategoriesAndUnits() throws Exception {
        assertThat(onGreekModel("""
                print(fmpy.validation.validate_fmu('m.fmu'))
                unit = fmpy.read_model_description('m.fmu')
                print(unit.modelName, unit.coSimulation.modelIdentifier)
                for v in unit.modelVariables: print(v.name, v.variability, v.unit, v.min, v.max, sep='|')
                for u in unit.unitDefinitions: print(u.name, u.baseUnit and (u.baseUnit.kg, u.baseUnit.m, u.baseUnit.s, u.baseUnit.factor))
                """))
                .containsExactly(
                        "[]",
                        "Träger <1> Trager_1",
                        "α|continuous|mm|None|None",
                        "β|continuous|None|None|None",
                        "alloy|discrete|None|0|2",
                        "σ|continuous|N/mm²|None|None",
                        "τ|continuous|widgets <&>|None|None",
                        "应力|continuous|None|None|None",
                        "ε at 0|continuous|mm|None|None",
                        "ε at 1|continuous|mm|None|None",
                        "mm (0, 1, 0, 0.001)",
                        "N/mm² (1, -1, -2, 1000000.0)",
                        "widgets <&> None");
    }

    @Test
    void anInvalidInputIsAnErrorAndLeavesNoOutputOfTheValueBefore() throws Exception {
        assertThat(onGreekModel("""
                unit = fmpy.instantiate_fmu(fmpy.extract('m.fmu', os.path.abspath('unpacked')), fmpy.read_model_description('m.fmu'),
                                            logger=lambda *message: None)
                def outcome(call):
                    try: return call()
                    except fmpy.fmi1.FMICallException as error: return 'status %d' % error.status
                for reference, value in [(2, 3), (2, -1), (2, 0.5), (2, float('nan')), (0, float('inf'))]:
                    unit.reset()
                    unit.setReal([0, 1, 2], [1, 2, 1])
                    print(unit.getReal([3, 7]), outcome(lambda: unit.setReal([reference], [value])),
                          outcome(lambda: unit.doStep(0, 1)), outcome(lambda: unit.getReal([3])))
                """)).hasSize(5).containsOnly("[121.0, 242.0] status 3 status 3 status 3");
    }

    @Test
    void theImportersLogSaysWhatIsAllowed() throws Exception {
        assertThat(onGreekModel("""
                try: fmpy.simulate_fmu('m.fmu', stop_time=1, start_values={'alloy': 3})
                except fmpy.fmi1.FMICallException: pass
                """)).containsExactly("[ERROR] alloy is 3; give the position of a label, from 0 to 2");
    }

    @Test
    void anImporterCanCompileTheSourceItself() throws Exception {
        assertThat(onGreekModel("""
                fmpy.util.compile_platform_binary('m.fmu')
                print(fmpy.simulate_fmu('m.fmu', stop_time=1, start_values={'α': 1, 'β': 2, 'alloy': 2})[-1]['σ'])
                """)).endsWith("221.0");
    }

    @Test
    void theSourcesOfTwoUnitsLinkIntoOneProgram() throws Exception {
        AtomicFiles.write(folder.resolve("left.c"), new Fmu("left", GreekModel.MODEL).source());
        AtomicFiles.write(folder.resolve("right.c"), new Fmu("right", GreekModel.MODEL).source());
        String main = """
                #include <stdio.h>
                const char *left_fmi2GetVersion(void), *right_fmi2GetVersion(void);
                int main(void) { printf("%s %s;", left_fmi2GetVersion(), right_fmi2GetVersion()); }
                """;
        String builds =
                "for pic in -fPIE -fPIC; do gcc -std=c99 -Wall -Werror -pedantic $pic *.c -lm && ./a.out || exit; done";
        assertThat(Programs.run(folder, "main.c", main, "sh", "-c", builds)).isEqualTo("2.0 2.0;2.0 2.0;");
    }

    @Test
    void fmpyValidatesTheUnitAndSimulatesWhatPredictGives() throws Exception {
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
                folder.resolve("s.yaml"),
                "name: beam\nruns: runs.csv\nresponses: [y]\ncurves: {c: {axis: t, from: c.csv}}\n");
        Model model = Pipeline.analyze(new Job(folder.resolve("s.yaml"), folder.resolve("out")))
                .analysed()
                .model();
        AtomicFiles.write(
                folder.resolve("m.fmu"),
                ModelExport.of(folder.resolve("out/model.json"), "fmu", true).content());

        String printed = fmpy(SIMULATE);

        double[][] point = {{0.3}, {0.8}};
        assertThat(printed.lines().mapToDouble(Double::parseDouble).toArray())
                .containsExactly(
                        Vectors.concat(
                                model.predict("y", point).value(),
                                model.predict("c", point).value()),
                        within(1e-9));
    }
}
