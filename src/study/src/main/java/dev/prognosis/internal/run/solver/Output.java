package dev.prognosis.internal.run.solver;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.read.table.DecodedText;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.read.table.TableOptions;
import dev.prognosis.internal.read.table.TableReader;
import dev.prognosis.internal.read.yaml.Node;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a run leaves one response.
 *
 * @param file from the run's folder; empty for what the commands print
 * @param kind {@code pattern}, {@code column} or {@code path}
 * @param take which of several values counts, or what is made of them
 * @param over selects the positions of the values, such as the times, in the same way; empty for even steps
 */
record Output(String file, String kind, String selector, String take, double scale, String over) {
    static final List<String> KEYS =
            List.of("file", "pattern", "column", "path", "take", "over", "scale", Outputs.EXPRESSION);
    static final List<String> TAKES = List.of("last", "first", "min", "max", "maxAbs", "mean", "rms", "integral");

    /** Why a run has no value. */
    static final class Missing extends Exception {
        private static final long serialVersionUID = 1;

        Missing(String reason) {
            super(reason);
        }
    }

    /** All values with their positions, whose column or path is named like the axis unless {@code over} says otherwise. */
    static Output readCurve(StudyCurve curve, Node node) {
        node.allowKeys("file", "pattern", "column", "path", "over", "scale");
        String over = node.find("pattern").isPresent()
                ? node.get("over").text()
                : node.find("over").map(Node::text).orElse(curve.axis());
        return read(curve.name(), node, "all", over);
    }

    static Output read(String response, Node node) {
        node.allowKeys(KEYS);
        String take = node.find("take").map(word -> word.choice(TAKES)).orElse("last");
        Optional<Node> over = node.find("over");
        if (over.isPresent() ? !List.of("mean", "rms", "integral").contains(take) : take.equals("integral")) {
            throw node.error(
                    "`over` names the positions for `take: integral`, which needs it, and for `mean` and `rms`;"
                            + " write both, as in `take: integral, over: time`");
        }
        return read(response, node, take, over.map(Node::text).orElse(""));
    }

    private static Output read(String response, Node node, String take, String over) {
        String file = node.find("file").map(Node::text).orElse("").strip().replace('\\', '/');
        if (file.matches("/.*|\\w:.*|(.*/)?\\.\\.(/.*)?|.*\\p{Cc}.*")) {
            throw node.get("file").error("runs would share this file; name one within the run's own folder");
        }
        List<String> kinds = Stream.of("pattern", "column", "path")
                .filter(key -> node.find(key).isPresent())
                .toList();
        if (kinds.size() > 1 || (kinds.isEmpty() && file.isEmpty())) {
            throw node.error("give one of `pattern` for text, `column` for a table and `path` for JSON");
        }
        String kind =
                !kinds.isEmpty() ? kinds.get(0) : file.toLowerCase(Locale.ROOT).endsWith(".json") ? "path" : "column";
        node.find("pattern").ifPresent(Output::checkPattern);
        node.find("over").filter(positions -> kind.equals("pattern")).ifPresent(Output::checkPattern);
        return new Output(
                file,
                kind,
                node.find(kind).map(Node::text).orElse(response),
                take,
                node.find("scale").map(Node::number).orElse(1.0),
                over);
    }

    private static void checkPattern(Node node) {
        try {
            if (Pattern.compile(node.text()).matcher("").groupCount() != 1) {
                throw node.error(
                        "put one pair of brackets around the number, as in 'tip\\s+(\\S+)', and write other groups as (?:...)");
            }
        } catch (PatternSyntaxException e) {
            throw node.error("this is no regular expression (" + e.getDescription()
                    + "); put a backslash before a literal bracket");
        }
    }

    /** The values that an attempt left, with their positions where {@code over} names them. */
    RunRecord.Series series(Attempt attempt) throws Missing {
        double[] values = values(attempt);
        double[] positions = over.isEmpty() ? new double[0] : new Output(file, kind, over, take, 1, "").values(attempt);
        if (!over.isEmpty() && (positions.length != values.length || Sample.min(positions) == Sample.max(positions))) {
            throw new Missing("there are " + values.length + " values at "
                    + Arrays.stream(positions).distinct().count() + " positions of " + Wording.quoted(over));
        }
        return new RunRecord.Series(positions, values);
    }

    /** The finite value that an attempt left. */
    double extract(Attempt attempt) throws Missing {
        RunRecord.Series series = series(attempt);
        double[] values = series.values();
        double[] positions = series.positions();
        return switch (take) {
            case "min" -> Sample.min(values);
            case "maxAbs" -> Sample.max(Vectors.map(values, Math::abs));
            case "mean" -> mean(values, positions);
            case "rms" -> Math.sqrt(mean(Vectors.map(values, value -> value * value), positions));
            case "integral" -> Sample.integral(positions, values);
            default -> Sample.max(values);
        };
    }

    private static double mean(double[] values, double[] positions) {
        return positions.length == 0
                ? Sample.mean(values)
                : Sample.integral(positions, values) / (positions[positions.length - 1] - positions[0]);
    }

    /** The values that count, which for {@code first} and {@code last} is one. */
    private double[] values(Attempt attempt) throws Missing {
        String name = file.isEmpty()
                ? "the log"
                : file.replace("${run}", attempt.design().id());
        Path source = file.isEmpty() ? attempt.log() : attempt.folder().resolve(name);
        if (!Files.isRegularFile(source)) {
            throw new Missing("the solver wrote no " + name);
        }
        List<Cell> cells;
        try {
            cells = kind.equals("pattern") ? matches(source) : kind.equals("column") ? column(source) : json(source);
        } catch (BadInputException e) {
            throw new Missing(
                    String.valueOf(e.getMessage()).replace(source.normalize().toString(), name));
        } catch (JsonProcessingException e) {
            throw new Missing(name + " is no valid JSON");
        } catch (StackOverflowError e) {
            throw new Missing(
                    "the pattern repeats a group too often in " + name + "; repeat a character class instead");
        }
        if (cells.isEmpty()) {
            throw new Missing("nothing in " + name + " matches " + Wording.quoted(selector));
        }
        int last = cells.size() - 1;
        List<Cell> taken = cells.subList(take.equals("last") ? last : 0, take.equals("first") ? 1 : last + 1);
        for (Cell cell : taken) {
            if (!Double.isFinite(cell.value * scale)) {
                throw new Missing(Wording.quoted(cell.text) + " in " + name + " is no number");
            }
        }
        // In decimal, 0.03368491 times 1000 is 33.68491 and no neighbour of it.
        BigDecimal factor = new BigDecimal(CsvWriter.number(scale));
        return taken.stream()
                .mapToDouble(cell -> new BigDecimal(CsvWriter.number(cell.value))
                        .multiply(factor)
                        .doubleValue())
                .toArray();
    }

    private record Cell(String text, double value) {
        static Cell of(String text) {
            return new Cell(text, Column.parse(text.strip()));
        }
    }

    private static String text(Path source) {
        byte[] bytes =
                Limits.read(source, Limits.TABLE_BYTES, "add a command that writes the result to a smaller file");
        return new String(bytes, DecodedText.lossless(bytes))
                .replace("\uFEFF", "")
                .replace("\r\n", "\n");
    }

    private List<Cell> matches(Path source) {
        return Pattern.compile(selector, Pattern.MULTILINE)
                .matcher(text(source))
                .results()
                .map(match -> Cell.of(Objects.requireNonNullElse(match.group(1), "")))
                .toList();
    }

    private List<Cell> column(Path source) {
        Table table = new TableReader().read(source, TableOptions.DETECT.expecting(List.of(selector)));
        Column column = table.require(List.of(selector)).values().iterator().next();
        return IntStream.range(0, column.size())
                .mapToObj(row -> new Cell(column.text(row), column.number(row)))
                .toList();
    }

    private List<Cell> json(Path source) throws JsonProcessingException {
        // Python writes NaN and Infinity as bare words.
        JsonNode root = JsonMapper.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build()
                .readTree(text(source));
        JsonNode found = root.has(selector)
                ? root.path(selector)
                : root.at(
                        selector.startsWith("/")
                                ? selector
                                : "/"
                                        + selector.replaceFirst("^\\$\\.", "")
                                                .replaceAll("\\[(\\d+)]", ".$1")
                                                .replaceFirst("^\\.", "")
                                                .replace('.', '/'));
        List<Cell> cells = new ArrayList<>();
        for (JsonNode item : found.isArray() || found.isMissingNode() ? found : List.of(found)) {
            cells.add(Cell.of(item.isValueNode() ? item.asText() : item.toString()));
        }
        return cells;
    }
}
