package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.adaptive.AdaptiveLoop.Observed;
import dev.prognosis.internal.adaptive.optimize.DecisionSpace;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.pipeline.StudyFolder;
import dev.prognosis.internal.read.data.Placement;
import dev.prognosis.internal.read.paths.FilePaths;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.run.solver.DeckRecord;
import dev.prognosis.internal.run.solver.Digest;
import dev.prognosis.internal.run.solver.WorkFolder;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the robustness study of a chosen design, and a table of the runs that suit it. */
final class ReviewStudy {
    /** In sd of a tolerance: the runs within this reach show the tails that a probability of 1e-7 depends on. */
    private static final double REACH = 6;

    /** Starts the first line. The checksum that follows tells a file that may be replaced from one that was edited. */
    private static final String MARK = "# Written by `prognosis optimize`, which replaces it until it is edited: ";

    private final DesignProblem problem;
    private final Path file;

    /** Refuses what could not be written, before any run is spent. */
    ReviewStudy(DesignProblem problem, Path file) {
        this.problem = problem;
        this.file = file;
        if (!StudyFolder.isStudy(file)) {
            throw new BadInputException(file, "a study's name ends in .yaml; name such a file for the review");
        }
        if (problem.goal().objectives().size() > 1) {
            throw new BadInputException(
                    "a review is of one design, and a front has several; choose it with --fix, or with one objective and a bound on the other");
        }
        if (!problem.decisions().scatters()) {
            throw new BadInputException(
                    problem.study().file(),
                    "nothing scatters, so there is no robustness to review; give an input `role: scatter` or a `tolerance`");
        }
        List<Input> inputs = problem.runs().space().inputs();
        IntStream.range(0, inputs.size())
                .filter(j -> !problem.decisions().design()[j] && !inputs.get(j).declared())
                .findFirst()
                .ifPresent(j -> {
                    throw new BadInputException(
                            problem.study().file(),
                            "a review samples the scatter, so "
                                    + Wording.quoted(inputs.get(j).name()) + " needs a distribution; declare one");
                });
        boolean ours =
                Files.isRegularFile(file) && unedited(new String(AtomicFiles.read(file), StandardCharsets.UTF_8));
        Stream.of(file, ReviewText.beside(file, ReviewText.REUSED), ReviewText.beside(file, ReviewText.OWN))
                .filter(each -> (!ours && Files.exists(each))
                        || problem.loaded().files().stream().anyMatch(source -> FilePaths.same(source, each)))
                .findFirst()
                .ifPresent(taken -> {
                    throw new BadInputException(
                            taken,
                            "the review would replace this file, which was edited or is not its own; move it away, or give the review another name");
                });
    }

    private static String marked(String body) {
        return MARK + new Digest().add(body).name() + "\n" + body;
    }

    /** Git may have changed the line ends. */
    private static boolean unedited(String text) {
        String plain = text.replace("\r\n", "\n");
        return plain.equals(marked(plain.substring(plain.indexOf('\n') + 1)));
    }

    /** Gives the files that it wrote. {@code all} ends with the runs that were {@code solved}. */
    List<Path> write(
            double[] design, Optimization result, Observed all, List<TrialRuns.Solved> solved, Consumer<String> notes) {
        // `run` keeps curves and fields for its own runs alone, and those of other runs are in no file of ours.
        int[] suited =
                problem.study().curves().isEmpty() && problem.study().fields().isEmpty()
                        ? suited(design, all)
                        : new int[0];
        AtomicFiles.write(file, marked(new ReviewText(problem, file, design).of(result, suited.length > 0)));
        Study review = StudyReader.read(file);
        Path table = ReviewText.beside(file, ReviewText.REUSED);
        List<Path> written = new ArrayList<>(List.of(file));
        if (suited.length > 0) {
            AtomicFiles.write(table, table(review, all, suited));
            review.solver()
                    .ifPresent(solver -> WorkFolder.write(
                            DeckRecord.beside(table),
                            DeckRecord.of(solver, review.constants())
                                    .withUnitsOf(solved.stream()
                                            .map(TrialRuns.Solved::record)
                                            .toList())));
            written.add(table);
        }
        notes.accept("Wrote " + file + ", which reuses " + Wording.count(suited.length, "run") + ". "
                + (review.solver().isPresent()
                        ? "Call `refine --limits` on it, which first runs its sample, and then `analyze`."
                        : "Solve the runs that `sample` draws for it, save them as "
                                + ReviewText.beside(file, ReviewText.OWN).getFileName() + ", and call `analyze`."));
        return written;
    }

    /** The runs of parts that might have been made to this design; none unless they vary all its scatter, as `run` asks of an earlier table. */
    private int[] suited(double[] design, Observed all) {
        DecisionSpace decisions = problem.decisions();
        double[][] columns = all.runs().columns();
        boolean[] admitted = all.runs().space().admits(columns);
        int[] suited = IntArrays.where(
                admitted.length,
                run -> admitted[run]
                        && IntStream.range(0, design.length).allMatch(j -> {
                            Distribution marginal =
                                    decisions.space().inputs().get(j).distribution();
                            return decisions.design()[j]
                                    ? Math.abs(columns[j][run] - design[j])
                                            <= REACH * decisions.tolerances()[j]
                                    : columns[j][run] >= marginal.min() && columns[j][run] <= marginal.max();
                        }));
        boolean varied = IntStream.range(0, design.length)
                .filter(j -> !decisions.design()[j] || decisions.tolerances()[j] > 0)
                .allMatch(j -> Arrays.stream(Vectors.pick(columns[j], suited))
                                .distinct()
                                .count()
                        > 1);
        return varied ? suited : new int[0];
    }

    /** They were placed on purpose, or sampled for other distributions, so they only train the metamodels. */
    private static String table(Study review, Observed all, int[] runs) {
        List<Input> inputs = all.runs().space().inputs();
        List<String> names = inputs.stream().map(Input::name).toList();
        List<Object> header = RunsFile.header(review);
        review.responses().forEach(response -> header.add(response.column()));
        header.add(Placement.COLUMN);
        CsvWriter table = new CsvWriter().row(header);
        List<double[]> results = all.responses().stream().map(Response::numbers).toList();
        for (int run : runs) {
            List<Object> row = RunsFile.cells(
                    review,
                    all.runs().ids().get(run),
                    review.inputs().stream()
                            .mapToDouble(input -> all.runs().columns()[names.indexOf(input.name())][run])
                            .toArray());
            results.forEach(values -> row.add(values[run]));
            row.add(Placement.REFINED.word());
            table.row(row);
        }
        return table.text();
    }
}
