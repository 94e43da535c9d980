package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.judge.gate.Gates;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.read.study.OtherStudy;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.run.solver.Solver;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a study's errors without analysing it, for an editor to list. */
public final class StudyCheck {
    private final Map<String, BadInputException> errors = new LinkedHashMap<>();

    private StudyCheck() {}

    /**
     * The first error of the study proper or its tables, of its solver, of each gate, and of its report section; by line.
     * The content stands in for the file's, which need not be saved.
     */
    public static List<BadInputException> errors(Path file, String content) {
        StudyCheck check = new StudyCheck();
        check.attempt(() -> {
            Node text = Node.parse(content, file);
            check.attempt(() -> {
                Study study = StudyReader.read(text);
                Stream.concat(Stream.of(study), study.others().stream().map(OtherStudy::study))
                        .filter(each -> each.solver().isPresent())
                        .forEach(each -> check.attempt(() -> Solver.of(each)));
                Dataset.load(study);
            });
            if (text.isMap()) {
                for (Node gate : text.find("gates").map(Node::items).orElse(List.of())) {
                    check.attempt(() -> Gates.parse(Optional.of(gate)));
                }
                text.find("report").ifPresent(ReportSettings::parse);
            }
        });
        return check.errors.values().stream()
                .sorted(Comparator.comparingInt(BadInputException::line))
                .toList();
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (BadInputException e) {
            errors.putIfAbsent(String.valueOf(e.getMessage()), e);
        }
    }
}
