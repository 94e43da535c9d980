package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.data.Trace;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.read.table.Heading;
import dev.prognosis.internal.read.yaml.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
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

    /** What is taken of a curve. */
    private static final String CURVE = "all";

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
        return read(curve.name(), node, CURVE, over);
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

    /** The file that a rule names, within the run's folder; else empty. */
    static String file(Node node) {
        String file = node.find("file").map(Node::text).orElse("").strip().replace('\\', '/');
        if (file.matches("/.*|\\w:.*|(.*/)?\\.\\.(/.*)?|.*\\p{Cc}.*")) {
            throw node.get("file").error("runs would share this file; name one within the run's own folder");
        }
        return file;
    }

    private static Output read(String response, Node node, String take, String over) {
        String file = file(node);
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

    /** What an attempt left, with the headings of the values and of their positions, which may name units. */
    record Found(RunRecord.Series series, Heading values, Heading positions) {}

    /** The values, with their positions where {@code over} names them. */
    Found find(Attempt attempt) throws Missing {
        String name = file.isEmpty()
                ? "the log"
                : file.replace("${run}", attempt.design().id());
        Path source = file.isEmpty() ? attempt.log() : attempt.folder().resolve(name);
        if (!Files.isRegularFile(source)) {
            throw new Missing("the solver wrote no " + name);
        }
        Readings values = new Readings(selector, take, name);
        Readings positions = new Readings(over, take, name);
        try {
            OutputFile.read(source, kind, over.isEmpty() ? List.of(values) : List.of(positions, values));
        } catch (BadInputException e) {
            throw new Missing(
                    String.valueOf(e.getMessage()).replace(source.normalize().toString(), name));
        } catch (IOException e) {
            throw new Missing(name + " is no valid JSON");
        } catch (StackOverflowError e) {
            throw new Missing(
                    "the pattern repeats a group too often in " + name + "; repeat a character class instead");
        }
        double[] found = values.times(scale);
        return new Found(
                over.isEmpty() ? new RunRecord.Series(new double[0], found) : along(positions.times(1), found),
                values.heading,
                positions.heading);
    }

    private RunRecord.Series along(double[] positions, double[] values) throws Missing {
        if (positions.length != values.length || Sample.min(positions) == Sample.max(positions)) {
            throw new Missing("there are " + values.length + " values at "
                    + Arrays.stream(positions).distinct().count() + " positions of " + Wording.quoted(over));
        }
        if (take.equals(CURVE) && values.length >= Limits.ROWS) {
            throw new Missing("the curve has " + values.length + " points, and the limit is " + Limits.ROWS
                    + "; have the solver write fewer");
        }
        int[] pair = take.equals(CURVE) ? Trace.contradiction(positions, values) : new int[0];
        if (pair.length > 0) {
            throw new Missing("the curve is both " + CsvWriter.number(values[pair[0]]) + " and "
                    + CsvWriter.number(values[pair[1]])
                    + " where " + Wording.quoted(over) + " is " + CsvWriter.number(positions[pair[0]])
                    + "; choose positions that only rise, with `over`");
        }
        return take.equals(CURVE)
                ? new RunRecord.Series(positions, values)
                : new SweptPath(take, over).inOrder(positions, values);
    }

    /** The one value that is taken of those that were found. */
    double taken(RunRecord.Series series) {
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
}
