package dev.prognosis.internal.read.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.read.yaml.Node;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static final Map<String, Double> VALUES = Map.of("h", 2.0, "x", 3.0, "Höhe_1", 0.5, "min", 7.0);

    private static Formula formula(String text) {
        return new Formula(Node.parse("p: '" + text + "'", Path.of("s.yaml")).get("p"), VALUES.keySet());
    }

    private static double value(String text) {
        return formula(text).of(VALUES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            h * 10^-3              | 0.002
            h * 10 ^ +3            | 2000
            1 + h^-2               | 1.25
            h^-2                   | 0.25
            -2^2                   | -4
            (-2)^2                 | 4
            2^-x^2                 | 0.001953125
            2^x^2                  | 512
            2^-1 * 4               | 2
            -h^-h                  | -0.25
            8 / h / h              | 2
            8 - h - h              | 4
            1 - - -h               | -1
            6 / -h * x             | -9
            max(2^-1, 0.1, -x)     | 0.5
            min(min, 9) + max(1)   | 8
            sqrt (4) * Höhe_1      | 1
            1. + .5 + 1.e1 + 2E-1  | 11.7
            log(exp(2)) + log10(1e3)           | 5
            floor(-1.5) + ceil(1.2) + abs(-3)  | 3
            round(2.5) + round(3.5)            | 6
            sin(pi / 6) + cos(pi) + tan(pi / 4)     | 0.5
            (asin(1) + acos(0) + 4 * atan(1)) / pi  | 2
            """)
    void theGrammarIsThatOfMathematics(String text, double expected) {
        assertThat(value(text)).isCloseTo(expected, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2h          | `h` stands at character 2 where an operator belongs
            2 (h + 1)   | `(` stands at character 3
            (h)(x)      | `(` stands at character 4
            h (x + 1)   | there is no function `h`
            h ** 2      | `**` stands at character 3
            2 3 +       | `3` stands at character 3
            * 2 3       | `*` stands at character 1
            1,5 * h     | `,` stands at character 2
            max(1 2)    | where an operator or `)` belongs
            max(1,,2)   | `,` stands at character 7
            sqrt(1,5)   | takes one argument
            (h + 1      | it ends where an operator or `)` belongs
            h^          | it ends where a number
            h²          | `²` stands at character 2
            1e999       | too large
            H           | did you mean `h`?
            """)
    void aSlipIsNamed(String text, String message) {
        assertThatThrownBy(() -> formula(text)).hasMessageContainingAll("s.yaml, line 1", message);
    }

    @Test
    void aMissingValueGivesNoNumber() {
        assertThat(formula("h^0").of(Map.of())).isNaN();
    }

    @Test
    void lengthAndNestingAreLimited() {
        int terms = FormulaParser.MOST_CHARACTERS / 2;
        int levels = FormulaParser.MOST_LEVELS;

        assertThat(value("h+".repeat(terms - 1) + "h")).isEqualTo(2 * terms);
        assertThat(value("abs(".repeat(levels) + "h" + ")".repeat(levels))).isEqualTo(2);
        assertThatThrownBy(() -> formula("h+".repeat(terms) + "h")).hasMessageContaining("10,000 characters");
        for (String level : List.of("(", "-", "h^", "max(1,")) {
            assertThatThrownBy(() -> formula(level.repeat(levels + 1) + "h")).hasMessageContaining("100 levels");
        }
    }

    /** A random tree with its value, and its text with only the brackets that mathematics needs. */
    private record Tree(String text, double value, int precedence) {
        private static final int SUM = 0;
        private static final int PRODUCT = 1;
        private static final int SIGN = 2;
        private static final int POWER = 3;
        private static final int OPERAND = 4;

        static Tree random(SplittableRandom random, int depth) {
            if (depth == 0) {
                String word = List.of("h", "x", "0.5", "2", "1e-1").get(random.nextInt(5));
                return new Tree(word, VALUES.containsKey(word) ? VALUES.get(word) : Double.parseDouble(word), OPERAND);
            }
            Tree a = random(random, random.nextInt(depth));
            Tree b = random(random, depth - 1);
            return switch (random.nextInt(10)) {
                case 0 -> new Tree(a.at(SUM) + " + " + b.at(PRODUCT), a.value + b.value, SUM);
                case 1 -> new Tree(a.at(SUM) + "-" + b.at(PRODUCT), a.value - b.value, SUM);
                case 2 -> new Tree(a.at(PRODUCT) + "*" + b.at(SIGN), a.value * b.value, PRODUCT);
                case 3 -> new Tree(a.at(PRODUCT) + " / " + b.at(SIGN), a.value / b.value, PRODUCT);
                case 4, 5 -> new Tree("-" + b.at(SIGN), 0 - b.value, SIGN);
                case 6, 7 -> new Tree(a.at(OPERAND) + "^" + b.at(SIGN), StrictMath.pow(a.value, b.value), POWER);
                case 8 -> new Tree("max(" + a.text + ", " + b.text + ")", Math.max(a.value, b.value), OPERAND);
                default -> new Tree("abs(" + b.text + ")", Math.abs(b.value), OPERAND);
            };
        }

        private String at(int least) {
            return precedence < least ? "(" + text + ")" : text;
        }
    }

    @Test
    void aPrintedTreeHasTheTreesValue() {
        SplittableRandom random = new SplittableRandom(1);
        for (int k = 0; k < 5000; k++) {
            Tree tree = Tree.random(random, 1 + k % 6);
            assertThat(Double.valueOf(value(tree.text()))).as(tree.text()).isEqualTo(Double.valueOf(tree.value()));
        }
    }

    /** Besides the trees, random rows of tokens show that both accept the same texts. */
    @Test
    @Tag("external")
    void pythonGivesTheSameValuesAndRefusesTheSameTexts(@TempDir Path folder) throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        List<String> tokens = List.of("h", "x", "2.", "0.5", "h", "x", "+", "-", "-", "*", "/", "^", "^", "(", ")");
        List<String> texts = new ArrayList<>();
        for (int k = 0; k < 20_000; k++) {
            texts.add(Tree.random(random, 1 + k % 4).text());
            texts.add(Stream.generate(() -> tokens.get(random.nextInt(tokens.size())))
                    .limit(1 + k % 8)
                    .collect(Collectors.joining(" ")));
        }
        Process python = new ProcessBuilder("python3", "-W", "ignore", "-c", """
                import ast, sys
                for line in sys.stdin:
                    try:
                        tree = ast.parse(line.replace('^', '**'), mode='eval')
                        for node in ast.walk(tree):
                            if isinstance(node, ast.Constant):
                                node.value = float(node.value)
                            if isinstance(node, ast.Tuple) or (
                                    isinstance(node, ast.Call) and ast.unparse(node.func) not in ('max', 'abs')):
                                raise SyntaxError
                        names = {'h': 2.0, 'x': 3.0, 'abs': lambda value: abs(float(value))}
                        print(float(eval(compile(tree, '', 'eval'), names)))
                    except SyntaxError:
                        print('refused')
                    except (ArithmeticError, TypeError):
                        print('nan')
                """)
                .redirectInput(Files.write(folder.resolve("texts"), texts).toFile())
                .redirectErrorStream(true)
                .start();
        List<String> answers = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();

        assertThat(answers).hasSameSizeAs(texts);
        int compared = 0;
        for (int k = 0; k < texts.size(); k++) {
            String text = texts.get(k);
            if (answers.get(k).equals("refused")) {
                assertThatThrownBy(() -> formula(text), text).isInstanceOf(BadInputException.class);
            } else if (!answers.get(k).matches("nan|-?inf")) {
                double expected = Double.parseDouble(answers.get(k));
                assertThat(value(text)).as(text).isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(20_000);
    }
}
