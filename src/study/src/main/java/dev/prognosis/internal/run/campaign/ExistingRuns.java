package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.data.Placement;
import dev.prognosis.internal.read.data.UsableRows;
import dev.prognosis.internal.read.paths.FilePaths;
import dev.prognosis.internal.read.study.FilePattern;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.response.Runs;
import java.util.Collections;
import java.util.List;

/**
 * Runs that exist outside the work folder, and that new ones add to.
 *
 * @param sampled their inputs, without those that their tables mark as no part of a sample
 * @param lastId new runs count on from here
 */
record ExistingRuns(List<double[]> sampled, int refined, long lastId) {
    static final ExistingRuns NONE = new ExistingRuns(List.of(), 0, 0);

    /** The runs of all the study's tables but the last, which is the one that Prognosis writes. */
    static ExistingRuns of(Study study) {
        List<FilePattern> files = study.runs().files();
        if (files.size() < 2 || study.solver().isEmpty()) {
            return NONE;
        }
        UsableRows earlier = UsableRows.read(study.withTables(files.subList(0, files.size() - 1)));
        if (earlier.files().stream().anyMatch(file -> FilePaths.same(file, RunsFile.path(study)))) {
            throw new BadInputException(
                    study.file(),
                    "the last of `runs` is also among the earlier tables; give it a name that they do not match");
        }
        return new ExistingRuns(
                earlier.sample(),
                Collections.frequency(earlier.stated(), Placement.REFINED),
                Math.max(lastId(earlier.ids()), study.constraints().isEmpty() ? 0 : earlier.rows()));
    }

    /** Runs that break a constraint are not in the dataset, but their ids are taken. */
    static long lastId(Study study, Dataset dataset) {
        return Math.max(
                lastId(dataset.ids()),
                study.constraints().isEmpty() ? 0 : dataset.summary().rows());
    }

    static long lastId(List<String> ids) {
        return Math.max(
                ids.size(),
                ids.stream()
                        .filter(id -> id.matches("\\d{1,15}"))
                        .mapToLong(Long::parseLong)
                        .max()
                        .orElse(0));
    }

    /** The dataset's runs, which have every input of the study, so that a point among them is a whole design. */
    static Runs varied(Study study, Dataset dataset) {
        List<String> found =
                dataset.runs().space().inputs().stream().map(Input::name).toList();
        for (StudyInput input : study.inputs()) {
            if (!found.contains(input.name())) {
                throw new BadInputException(
                        study.file(),
                        "the input " + Wording.quoted(input.name())
                                + " is the same in every run; make it a constant, with a `value` in place of its distribution");
            }
        }
        return dataset.runs();
    }
}
