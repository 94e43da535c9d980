package dev.prognosis.internal.write.export;

import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.modal.ModalModel;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ModelInput;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes metamodels as source code that needs nothing but the language's own mathematics. */
public final class ModelSource {
    private final Language language;
    private final Code code;
    private final PredictorSource predictors;
    private final ArgumentSource arguments;

    /** The lines of the comment at the head of the file. */
    private final List<String> notes = new ArrayList<>();

    private ModelSource(Model model, Language language) {
        this.language = language;
        code = new Code(language);
        predictors = new PredictorSource(code);
        arguments = new ArgumentSource(code, language, model.inputs());
    }

    /** A file with a function {@code predict_<response>} for each response, which takes all inputs in order. */
    public static String write(Model model, Language language) {
        return new ModelSource(model, language).file(model);
    }

    private String file(Model model) {
        notes.add("Metamodels written by Prognosis. Each function takes these arguments, in this order:");
        for (int j = 0; j < model.inputs().size(); j++) {
            notes.add("  " + arguments.name(j) + ": " + described(model.inputs().get(j)));
        }
        notes.add(
                language == Language.PYTHON
                        ? "A category is its number or its label. Any other, and a number that is not finite, raises ValueError."
                        : "Where a category is none of its numbers, or a number is not finite, every result is NaN.");
        notes.add("The functions:");
        List<String> names = Stream.concat(model.numbers().keySet().stream(), model.curves().keySet().stream())
                .toList();
        List<Identifier> functions = Identifier.of(names, language);
        for (int r = 0; r < names.size(); r++) {
            ResponseModel response = model.response(names.get(r));
            if (response.support().isNumber()) {
                number(names.get(r), response, functions.get(r));
            } else {
                curve(names.get(r), response, functions.get(r));
            }
        }
        if (language == Language.C) {
            notes.add(
                    "For the last digits to agree, compile without fused or fast arithmetic: cc -std=c99 -ffp-contract=off");
        }
        return notes.stream()
                        .map(note -> code.spelled("# ", "// ", "// ") + harmless(note) + "\n")
                        .collect(Collectors.joining())
                + code;
    }

    private void number(String response, ResponseModel model, Identifier identifier) {
        String name = "predict_" + identifier.name();
        String inner = predictors.of(model.predictor());
        code.define(arguments.opening("double ") + name + "(" + arguments.list(true) + ")", () -> {
            arguments.gather(() -> code.statement("return " + notANumber()));
            return inner + "(x)";
        });
        alias("predict_", identifier, "double ", arguments.list(true), arguments.list(false));
        notes.add("  " + name + ": " + withUnit(response, model.unit()) + ", CoP " + Digits.percent(model.cop()));
    }

    private void curve(String response, ResponseModel model, Identifier identifier) {
        String name = "predict_" + identifier.name();
        String axis = "positions_" + identifier.name();
        Support support = model.support();
        CurveSource writer = predictors.of(model.modal());
        String inner = writer.function();
        String parameters = arguments.list(true) + code.spelled("", ", double *y", "");
        code.define(arguments.opening("double *") + name + "(" + parameters + ")", () -> {
            if (language != Language.C) {
                code.let("y", code.spelled("[0.0] * " + support.size(), "", "[]"));
            }
            arguments.gather(() -> {
                code.loop("p", support.size(), () -> code.statement("y[p] = " + notANumber()));
                code.statement("return y");
            });
            return inner + "(x, y)";
        });
        code.define(
                code.spelled("def " + axis + "()", "const double *" + axis + "(void)", "function " + axis + "()"),
                writer::positions);
        alias("predict_", identifier, "double *", parameters, arguments.list(false) + ", y");
        alias("positions_", identifier, "const double *", "void", "");
        notes.add("  " + name + ": the " + support.size() + " values of " + withUnit(response, model.unit())
                + code.spelled("", " into the further argument y", "") + ", CoP " + Digits.percent(model.cop()));
        notes.add("  " + axis + ": their positions along " + withUnit(support.axis(), support.unit()));
    }

    /** Gives a renamed function its former name too. Only C needs its type, its parameters and their names. */
    private void alias(String prefix, Identifier identifier, String type, String parameters, String passed) {
        if (!identifier.renamed()) {
            return;
        }
        String former = prefix + identifier.former();
        String name = prefix + identifier.name();
        if (language == Language.C) {
            code.define(type + former + "(" + parameters + ")", () -> name + "(" + passed + ")");
        } else {
            code.verbatim("\n");
            code.let(former, name);
        }
    }

    private String notANumber() {
        return language == Language.C ? "NAN" : "NaN";
    }

    /** A JavaScript function expression from the array of all inputs to that of the values. It holds no user's text. */
    public static String script(ModalModel curve) {
        Code code = new Code(Language.JAVASCRIPT);
        String function = new PredictorSource(code).of(curve).function();
        return "(() => {\n" + code + "return (x) => " + function + "(x, []);\n})()";
    }

    /** C source with {@code evaluate(x, y)}, which puts each response and then each curve into y. */
    public static String evaluator(Model model) {
        Code code = new Code(Language.C);
        PredictorSource source = new PredictorSource(code);
        List<String> statements = new ArrayList<>();
        model.numbers()
                .values()
                .forEach(response ->
                        statements.add("y[" + statements.size() + "] = " + source.of(response.predictor()) + "(x);"));
        int next = statements.size();
        for (ResponseModel curve : model.curves().values()) {
            statements.add(source.of(curve.modal()).function() + "(x, y + " + next + ");");
            next += curve.support().size();
        }
        return code + "\nstatic void evaluate(const double *x, double *y) {\n    " + String.join("\n    ", statements)
                + "\n}\n";
    }

    public static String described(ModelInput input) {
        String values = input.levels().isEmpty()
                ? "trained from " + Digits.significant(input.min(), 6) + " to " + Digits.significant(input.max(), 6)
                : IntStream.range(0, input.levels().size())
                        .mapToObj(k -> k + " for \"" + input.levels().get(k) + "\"")
                        .collect(Collectors.joining(", "));
        return withUnit(input.name(), input.unit()) + ", " + values;
    }

    private static String withUnit(String name, String unit) {
        return "\"" + name + "\"" + (unit.isEmpty() ? "" : " in " + unit);
    }

    /** A comment must not end early or run on, and Python reads "coding:" in its first two lines as an encoding. */
    private static String harmless(String note) {
        return note.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}\\\\]", " ")
                .replaceAll("\\?(?=\\?)", "? ")
                .replaceAll("coding(?=[:=])", "coding ");
    }
}
