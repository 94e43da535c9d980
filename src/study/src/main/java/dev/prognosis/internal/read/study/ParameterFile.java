package dev.prognosis.internal.read.study;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.read.table.DecodedText;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads SALib's parameter file: a line an input, with name, two numbers, and optionally a group and a distribution. */
final class ParameterFile {
    private ParameterFile() {}

    static List<StudyInput> read(Path file) {
        byte[] bytes = Limits.read(file, Limits.STUDY_BYTES, "is this a parameter file?");
        List<String> lines =
                DecodedText.of(file, bytes, null, List.of()).text().lines().toList();
        Map<String, StudyInput> inputs = new LinkedHashMap<>();
        for (int k = 0; k < lines.size(); k++) {
            String line = lines.get(k).strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String[] cells = line.split(line.contains(",") ? "\\s*,\\s*" : "\\s+", -1);
            try {
                if (cells.length < 3 || inputs.containsKey(cells[0])) {
                    throw new IllegalArgumentException("write a new name, the lower and the upper bound on each line");
                }
                Distribution marginal = marginal(
                        cells.length > 4 ? cells[4] : "unif",
                        Double.parseDouble(cells[1]),
                        Double.parseDouble(cells[2]));
                inputs.put(cells[0], new StudyInput(cells[0], cells[0], "", marginal, List.of()));
            } catch (NumberFormatException e) {
                throw new BadInputException(file, k + 1, "the bounds are no numbers; write them with a decimal point");
            } catch (IllegalArgumentException e) {
                throw new BadInputException(file, k + 1, String.valueOf(e.getMessage()));
            }
        }
        if (inputs.isEmpty()) {
            throw new BadInputException(file, "there is no input; write a name and two bounds on each line");
        }
        return List.copyOf(inputs.values());
    }

    private static Distribution marginal(String word, double first, double second) {
        return switch (word) {
            case "unif", "" -> Distributions.uniform(first, second);
            case "norm" -> Distributions.normal(first, second);
            case "lognorm" -> Distributions.of("lognormal", Map.of("logMean", first, "logSd", second));
            case "logunif" -> Distributions.of("log-uniform", Map.of("min", first, "max", second));
            default ->
                throw new IllegalArgumentException("the distribution " + Wording.quoted(word)
                        + " is not read from a parameter file; declare the inputs in the study");
        };
    }
}
