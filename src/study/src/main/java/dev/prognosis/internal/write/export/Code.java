package dev.prognosis.internal.write.export;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;

/** Writes statements in any {@link Language}. Expressions are plain arithmetic, which all of them spell alike. */
final class Code {
    private static final int NUMBERS_A_LINE = 4;

    private final Language language;
    private final StringBuilder tables = new StringBuilder();
    private final StringBuilder text = new StringBuilder();
    private final IdentityHashMap<Object, String> written = new IdentityHashMap<>();
    private int depth;
    private int names;

    Code(Language language) {
        this.language = language;
    }

    /** Reads back as the same bits. */
    static String number(double value) {
        return value < 0 ? "(" + value + ")" : Double.toString(Math.abs(value));
    }

    String spelled(String python, String c, String javascript) {
        return switch (language) {
            case PYTHON -> python;
            case C -> c;
            case JAVASCRIPT -> javascript;
        };
    }

    /** A name that nothing else in the file has. */
    String fresh(String stem) {
        return spelled("_", "prognosis_", "") + stem + ++names;
    }

    /** The name that {@code writer} gave for this very object, which it is asked only once. */
    String once(Object part, Supplier<String> writer) {
        String name = written.get(part);
        if (name == null) {
            name = writer.get();
            written.put(part, name);
        }
        return name;
    }

    String table(double[] values) {
        return once(values, () -> newTable(values));
    }

    private String newTable(double[] values) {
        String name = fresh("table");
        tables.append(spelled("", "static const double ", "const "))
                .append(name)
                .append(spelled(" = [", "[] = {", " = ["));
        for (int i = 0; i < values.length; i++) {
            tables.append(i % NUMBERS_A_LINE == 0 ? "\n    " : " ")
                    .append(values[i])
                    .append(',');
        }
        tables.append(spelled("\n]\n", "\n};\n", "\n];\n"));
        return name;
    }

    /** The rows one after the other. */
    String table(double[][] rows) {
        return once(
                rows,
                () -> newTable(
                        Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray()));
    }

    /** In JavaScript alone: the values of a function at some of the {@link SharedRuns}, one after the other. */
    String table(String function, int[] runs) {
        String name = fresh("table");
        String rows = Arrays.toString(runs).replace(" ", "");
        tables.append("const " + name + " = " + rows + ".flatMap((run) => " + function + "(" + SharedRuns.NAME
                + "[run]));\n");
        return name;
    }

    /** A function of the array x, private to the file. */
    String function(String stem, Supplier<String> body) {
        String name = fresh(stem);
        define(
                spelled("def ", "static double ", "function ") + name + spelled("(x)", "(const double *x)", "(x)"),
                body);
        return name;
    }

    /** A function of the number s, private to the file. */
    String scalarFunction(String stem, Supplier<String> body) {
        String name = fresh(stem);
        define(spelled("def ", "static double ", "function ") + name + spelled("(s)", "(double s)", "(s)"), body);
        return name;
    }

    /** The body writes its statements and gives the expression to return. */
    void define(String signature, Supplier<String> body) {
        text.append('\n');
        block(signature, () -> statement("return " + body.get()));
    }

    void let(String name, String value) {
        statement(spelled("", "double ", "let ") + name + " = " + value);
    }

    void array(String name, List<String> values) {
        statement(spelled(name + " = [", "double " + name + "[] = {", "const " + name + " = [")
                + String.join(", ", values)
                + spelled("]", "}", "]"));
    }

    void zeros(String name, int size) {
        statement(spelled(
                name + " = [0.0] * " + size,
                "double " + name + "[" + size + "] = {0}",
                "const " + name + " = new Float64Array(" + size + ")"));
    }

    void loop(String counter, Object end, Runnable body) {
        String rest = counter + " = 0; " + counter + " < " + end + "; " + counter + "++)";
        block(spelled("for " + counter + " in range(" + end + ")", "for (int " + rest, "for (let " + rest), body);
    }

    void index(String name) {
        statement(spelled("", "int ", "let ") + name + " = 0");
    }

    void repeatWhile(String first, String second, Runnable body) {
        String both = "(" + first + " && " + second + ")";
        block("while " + spelled(first + " and " + second, both, both), body);
    }

    void when(String condition, Runnable body) {
        block("if " + spelled(condition, "(" + condition + ")", "(" + condition + ")"), body);
    }

    /** Whole lines, outside any function. */
    void verbatim(String lines) {
        text.append(lines);
    }

    String either(String condition, String then, String otherwise) {
        return language == Language.PYTHON
                ? "(" + then + " if " + condition + " else " + otherwise + ")"
                : "(" + condition + " ? " + then + " : " + otherwise + ")";
    }

    void statement(String statement) {
        line(statement + spelled("", ";", ";"));
    }

    private void block(String head, Runnable body) {
        line(head + spelled(":", " {", " {"));
        depth++;
        body.run();
        depth--;
        if (language != Language.PYTHON) {
            line("}");
        }
    }

    private void line(String line) {
        text.append("    ".repeat(depth)).append(line).append('\n');
    }

    @Override
    public String toString() {
        return spelled(
                        "from math import exp, log, pow, sqrt\n\nfmin, fmax = min, max\n",
                        "#include <math.h>\n",
                        "const {exp, log, pow, sqrt, min: fmin, max: fmax} = Math;\n")
                + '\n'
                + tables
                + text;
    }
}
