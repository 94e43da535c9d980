package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.values.Settings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Table 1 of Most and Will (2011) for the floor panel: the CoP of the leading inputs as the runs grow in number. */
final class PanelConvergence {
    private static final int LEADING = 6;

    private PanelConvergence() {}

    static void run() {
        Dataset panel = Dataset.load(StudyReader.read(Path.of("it", "panel", "src", "studies", "panel.yaml")));
        Response level = panel.responses().stream()
                .filter(response -> response.name().startsWith("level"))
                .findFirst()
                .orElseThrow();
        int[] sizes = {50, 100, 150, panel.runs().count()};
        List<ResponseResult> results = Arrays.stream(sizes)
                .mapToObj(size -> {
                    Runs runs = Runs.of(
                            panel.runs().space(), Matrices.slice(panel.runs().columns(), 0, size), Scheme.UNKNOWN);
                    return Case.result(Case.analyse(runs, Arrays.copyOf(level.numbers(), size), Settings.DEFAULTS));
                })
                .toList();
        MarkdownTable table = new MarkdownTable(
                2,
                Stream.concat(Stream.of(level.name()), Arrays.stream(sizes).mapToObj(size -> size + " runs"))
                        .toArray(String[]::new));
        table.row("CoP", results.stream().mapToDouble(ResponseResult::cop).toArray());
        results.get(sizes.length - 1).inputs().entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().total()))
                .limit(LEADING)
                .map(Map.Entry::getKey)
                .forEach(input -> table.row(
                        "CoP(" + input + ")",
                        results.stream()
                                .mapToDouble(result -> Objects.requireNonNull(
                                                result.inputs().get(input))
                                        .cop())
                                .toArray()));
        table.row(
                "Interactions",
                results.stream().mapToDouble(ResponseResult::interactions).toArray());
    }
}
