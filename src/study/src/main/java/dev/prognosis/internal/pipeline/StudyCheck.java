package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.data.Dataset;
import dev.prognosis.internal.gate.Gates;
import dev.prognosis.internal.presentation.ReportSettings;
import dev.prognosis.internal.problem.BadInputException;
import dev.prognosis.internal.study.StudyReader;
import dev.prognosis.internal.yaml.Node;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds a study's errors without analysing it, for an editor to list. */
public final class StudyCheck {
    private final Map<String, BadInputException> errors = new LinkedHashMap<>();

    private StudyCheck() {}

    /** The first error of the study proper or its tables, of each gate, and of the report section; by line. */
    public static List<BadInputException> errors(Path study) {
        StudyCheck check = new StudyCheck();
        check.attempt(() -> {
            Node text = Node.read(study);
            check.attempt(() -> Dataset.load(StudyReader.read(text)));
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
