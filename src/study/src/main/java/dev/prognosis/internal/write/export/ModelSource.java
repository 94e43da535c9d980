package dev.prognosis.internal.write.export;

import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.curve.CurveModel;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ModelInput;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes metamodels as source code that needs nothing but the language's own mathematics. */
public final class ModelSource {
    private ModelSource() {}

    /** A file with a function {@code predict_<response>} for each response, which takes all inputs in order. */
    public static String write(Model model, Language language) {
        Code code = new Code(language);
        PredictorSource source = new PredictorSource(code);
        List<String> arguments =
                identifiers("x_", model.inputs().stream().map(ModelInput::name).toList());
        List<String> functions = identifiers(
                "predict_",
                Stream.concat(model.numbers().keySet().stream(), model.curves().keySet().stream())
                        .toList());
        List<String> notes = new ArrayList<>(
                List.of("Metamodels written by Prognosis. Each function takes these arguments, in this order:"));
        for (int j = 0; j < arguments.size(); j++) {
            notes.add("  " + arguments.get(j) + ": " + described(model.inputs().get(j)));
        }
        notes.add("The functions:");
        String parameters = arguments.stream()
                .map(argument -> code.spelled("", "double ", "") + argument)
                .collect(Collectors.joining(", "));
        int r = 0;
        for (Map.Entry<String, ResponseModel> entry : model.numbers().entrySet()) {
            String name = functions.get(r++);
            String inner = source.of(entry.getValue().predictor());

            code.define(code.spelled("def ", "double ", "function ") + name + "(" + parameters + ")", () -> {
                code.array("x", arguments);
                return inner + "(x)";
            });
            notes.add("  " + name + ": "
                    + withUnit(entry.getKey(), entry.getValue().unit()) + ", CoP "
                    + Digits.percent(entry.getValue().cop()));
        }
        for (Map.Entry<String, ResponseModel> entry : model.curves().entrySet()) {
            String name = functions.get(r++);
            String axis = name.replaceFirst("predict", "positions");
            ResponseModel curve = entry.getValue();
            Support support = curve.support();
            CurveSource writer = source.of(curve.curve());
            String inner = writer.function();
            code.define(
                    code.spelled("def ", "double *", "function ") + name + "(" + parameters
                            + code.spelled(")", ", double *y)", ")"),
                    () -> {
                        code.array("x", arguments);
                        return inner + "(x, " + code.spelled("[0.0] * " + support.size(), "y", "[]") + ")";
                    });
            code.define(
                    code.spelled("def " + axis + "()", "const double *" + axis + "(void)", "function " + axis + "()"),
                    writer::positions);
            notes.add("  " + name + ": the " + support.size() + " values of "
                    + withUnit(entry.getKey(), curve.unit()) + code.spelled("", " into the further argument y", "")
                    + ", CoP " + Digits.percent(curve.cop()));
            notes.add("  " + axis + ": their positions along " + withUnit(support.axis(), support.unit()));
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

    /** A JavaScript function expression of the array of all inputs. It holds no user's text. */
    public static String script(Predictor predictor, SharedRuns runs) {
        Code code = new Code(Language.JAVASCRIPT);
        String function = new PredictorSource(code, runs).of(predictor);
        return "(() => {\n" + code + "return " + function + ";\n})()";
    }

    /** The same for a curve, whose values it returns. */
    public static String script(CurveModel curve) {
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
            statements.add(source.of(curve.curve()).function() + "(x, y + " + next + ");");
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

    private static List<String> identifiers(String prefix, List<String> names) {
        Set<String> taken = new LinkedHashSet<>();
        for (String name : names) {
            String stem = prefix + name.replaceAll("[^A-Za-z0-9]+", "_");
            String identifier = stem;
            for (int copy = 2; !taken.add(identifier); copy++) {
                identifier = stem + "_" + copy;
            }
        }
        return List.copyOf(taken);
    }
}
