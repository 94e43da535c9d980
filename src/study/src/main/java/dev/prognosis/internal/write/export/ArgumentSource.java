package dev.prognosis.internal.write.export;

import dev.prognosis.internal.surrogate.model.ModelInput;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes the checks of a function's arguments. A metamodel takes an unknown level for one that it has no feature of, and
 * its bounds turn NaN into a number, so either would give a prediction that looks right.
 */
final class ArgumentSource {
    /**
     * Arrays and symbols pass as numbers, since a polynomial works on them too. Python 2.7, which some solvers embed, has no
     * isfinite.
     */
    private static final String PYTHON_CHECKS = """

            def _number(name, value):
                if isinstance(value, Real) and (isnan(value) or isinf(value)):
                    raise ValueError("%s is %r; give a finite number" % (name, value))
                return value

            def _level(name, value, labels):
                if isinstance(value, str):
                    if value in labels:
                        return labels.index(value)
                else:
                    # True stands for the label "true" where there is one, wherever it is in the list.
                    words = [label.lower() for label in labels]
                    if str(value) in ("True", "False") and str(value).lower() in words:
                        return words.index(str(value).lower())
                    if value in range(len(labels)):
                        return int(value)
                raise ValueError("%s is %r; give one of %r, or its position from 0 to %d" % (name, value, labels, len(labels) - 1))
            """;

    private static final String PYTHON_FORMER_KEYWORDS = """

            def _former_keywords(function):
                names = {%s}

                @wraps(function)
                def call(*values, **keywords):
                    former = {names[name]: keywords.pop(name) for name in names if name in keywords}
                    return function(*values, **keywords, **former)
                return call
            """;

    private final Code code;
    private final List<ModelInput> inputs;
    private final List<Identifier> identifiers;
    private final boolean python;

    /** Writes the functions that all checks share. */
    ArgumentSource(Code code, Language language, List<ModelInput> inputs) {
        this.code = code;
        this.inputs = inputs;
        identifiers = Identifier.of(inputs.stream().map(ModelInput::name).toList(), language);
        python = language == Language.PYTHON;
        if (!python) {
            validity();
            return;
        }
        code.verbatim("\nfrom math import isinf, isnan\nfrom numbers import Real\n" + PYTHON_CHECKS);
        if (anyRenamed()) {
            code.verbatim("\nfrom functools import wraps\n"
                    + PYTHON_FORMER_KEYWORDS.formatted(identifiers.stream()
                            .filter(Identifier::renamed)
                            .map(each -> literal("x_" + each.former()) + ": " + literal("x_" + each.name()))
                            .collect(Collectors.joining(", "))));
        }
    }

    /** Writes {@code prognosis_valid(x)} in C or JavaScript: whether each number is finite, and each level known. */
    private void validity() {
        code.define(
                code.spelled("", "static int prognosis_valid(const double *x)", "function prognosis_valid(x)"),
                () -> IntStream.range(0, inputs.size())
                        .mapToObj(j -> inputs.get(j).levels().isEmpty()
                                ? code.spelled("", "isfinite", "Number.isFinite") + "(x[" + j + "])"
                                : "x[%1$s] >= 0 && x[%1$s] < %2$s && x[%1$s] == %3$s(x[%1$s])"
                                        .formatted(
                                                j,
                                                inputs.get(j).levels().size(),
                                                code.spelled("", "floor", "Math.floor")))
                        .collect(Collectors.joining("\n        && ")));
    }

    String name(int input) {
        return "x_" + identifiers.get(input).name();
    }

    /** As a function's head lists them, with their types or as a call does. */
    String list(boolean declared) {
        return IntStream.range(0, inputs.size())
                .mapToObj(j -> (declared ? code.spelled("", "double ", "") : "") + name(j))
                .collect(Collectors.joining(", "));
    }

    /** What precedes the name of a public function that returns this type of C. */
    String opening(String type) {
        return code.spelled(anyRenamed() ? "@_former_keywords\ndef " : "def ", type, "function ");
    }

    /** Declares the array x. Python raises an error at an invalid argument; elsewhere {@code refusal} writes the answer. */
    void gather(Runnable refusal) {
        code.array(
                "x",
                IntStream.range(0, inputs.size())
                        .mapToObj(j -> python ? checked(j) : name(j))
                        .toList());
        if (!python) {
            code.when("!prognosis_valid(x)", refusal);
        }
    }

    private String checked(int input) {
        List<String> levels = inputs.get(input).levels();
        String named = literal(name(input)) + ", " + name(input);
        return levels.isEmpty()
                ? "_number(" + named + ")"
                : "_level(" + named + ", "
                        + levels.stream().map(ArgumentSource::literal).collect(Collectors.joining(", ", "[", "])"));
    }

    private boolean anyRenamed() {
        return identifiers.stream().anyMatch(Identifier::renamed);
    }

    /** A Python string in printable ASCII, which no text can end early. */
    private static String literal(String text) {
        return text.codePoints()
                .mapToObj(character -> character >= ' ' && character <= '~' && character != '"' && character != '\\'
                        ? Character.toString(character)
                        : (Character.isBmpCodePoint(character) ? "\\u%04x" : "\\U%08x").formatted(character))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
