package dev.prognosis.internal.solver;

import dev.prognosis.internal.distribution.Distribution;
import dev.prognosis.internal.problem.Wording;
import dev.prognosis.internal.study.Studies;
import dev.prognosis.internal.study.Study;
import dev.prognosis.internal.study.StudyInput;
import dev.prognosis.internal.yaml.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The {@code solver} section of a study.
 *
 * @param commands each a program and its arguments; they follow one another until one fails
 * @param files by their path in a run's folder; copied as they are
 * @param templates by their name in a run's folder
 * @param outputs by response
 * @param timeout the seconds that all commands of one attempt may take
 * @param slurm the options for sbatch
 * @param folder where the runs and their records are kept
 */
public record Solver(
        Node place,
        List<StudyInput> inputs,
        List<List<Template>> commands,
        Map<String, Path> files,
        Map<String, TemplateFile> templates,
        Map<String, Output> outputs,
        OptionalInt parallel,
        OptionalDouble timeout,
        int retries,
        boolean onSlurm,
        List<String> slurm,
        Path folder) {
    public static final List<String> EXECUTORS = List.of("local", "slurm");

    public static Solver of(Study study) {
        return SolverSection.read(study);
    }

    /** The work folder of a study, which need have no solver. */
    public static Path folder(Study study) {
        return study.solver()
                .flatMap(node -> node.find("folder"))
                .map(Node::path)
                .orElse(study.file().resolveSibling(Studies.stem(study.file()) + ".runs"));
    }

    Stream<Template> texts() {
        return Stream.concat(
                commands.stream().flatMap(List::stream),
                templates.values().stream().map(TemplateFile::text));
    }

    /**
     * The design as the solver gets it: an input that is always written with the same rounding has the rounded value.
     */
    public double[] written(Design design) {
        double[] values = design.values().clone();
        Map<Integer, Set<Double>> seen = new HashMap<>();
        texts().forEach(text -> text.collect(design, seen));
        seen.forEach((input, forms) ->
                values[input] = forms.size() == 1 ? forms.iterator().next() : values[input]);
        return values;
    }

    /** What is likely a slip in the templates. A value that does not fit its field is an error. */
    List<String> check(List<Design> designs) {
        Set<String> coarse = new LinkedHashSet<>();
        for (Design design : designs) {
            double[] written = written(design);
            for (int j = 0; j < written.length; j++) {
                Distribution law = inputs.get(j).distribution();
                if (law != null && Math.abs(written[j] - design.values()[j]) > 0.1 * law.sd()) {
                    coarse.add(inputs.get(j).name());
                }
            }
        }
        List<String> unused = IntStream.range(0, inputs.size())
                .filter(j -> texts().noneMatch(text -> text.uses(j)))
                .mapToObj(j -> inputs.get(j).name())
                .toList();
        List<String> warnings = new ArrayList<>();
        if (!unused.isEmpty()) {
            warnings.add("No template or command uses " + Wording.listed(unused) + "; write ${" + unused.get(0)
                    + "} where the value belongs.");
        }
        if (!coarse.isEmpty()) {
            warnings.add("The number format of " + Wording.listed(coarse)
                    + " rounds away much of the variation; give it more digits.");
        }
        return warnings;
    }
}
