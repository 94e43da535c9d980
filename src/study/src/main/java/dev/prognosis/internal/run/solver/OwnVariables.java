package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.study.StudyInput;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells the variables of a shell script or an OpenFOAM dictionary from placeholders. A shell puts nothing in place of
 * an unknown name, so a name is left to it only where something shows that it is the shell's.
 */
final class OwnVariables {
    private static final String SHELL = "(?:ba|da|k|z|a|t?c)?sh";
    private static final Pattern SHELL_PROGRAM = Pattern.compile("(?:.*[/\\\\])?" + SHELL + "(?:\\.exe)?");
    private static final Pattern SHEBANG = Pattern.compile("#!.*\\b" + SHELL + "\\b");
    private static final Pattern SHELL_FILE = Pattern.compile("(?i).*\\.(?:" + SHELL + "|sbatch|slurm|pbs)");
    private static final Pattern DICTIONARY = Pattern.compile("(?m)^\\s*+FoamFile\\b|-\\*- C\\+\\+ -\\*-");

    /** A length or an indirection, the parameter, and what is done with it. */
    private static final Pattern EXPANSION =
            Pattern.compile("([#!]?)([A-Za-z_]\\w*+|\\d++|[@*#?!-])((?::?[-=?+]|[:#%/^,@\\[]).*)?");

    /** Defaults, trimming and whole arrays, which are neither arithmetic nor a format. */
    private static final Pattern SHELL_ONLY = Pattern.compile("(?::[-=?+]|[#%]|\\[[@*]]).*");

    private static final Pattern FORMAT = Pattern.compile(":\\s*(?:\\d+|%.*)");
    private static final Pattern CAPITALS = Pattern.compile("[A-Z][A-Z\\d_]{2,}");

    /** What shells, schedulers and OpenFOAM set by themselves. */
    private static final Pattern PROVIDED = Pattern.compile("(?:BASH|SLURM|PBS|LSB|SGE|OMP|FOAM|WM)_[A-Z\\d_]+"
            + "|HOME|PATH|LD_LIBRARY_PATH|USER|SHELL|TMPDIR|PWD|OLDPWD|HOSTNAME|RANDOM|SECONDS|LINENO|PIPESTATUS"
            + "|FUNCNAME|IFS|REPLY|OPTARG|OPTIND|E?UID|PPID|BASHPID|OSTYPE");

    private static final Pattern LOADS_OTHERS =
            Pattern.compile("(?m)(?:^|[;&|])[ \\t]*+(?:\\.|source|module[ \\t]++(?:load|add))[ \\t]++\\S");

    /** Comments, and here-documents in which the shell expands names. Neither sets a variable. */
    private static final Pattern NO_COMMANDS = Pattern.compile("(?m)(?<!\\S)#.*|<<-?[ \\t]*+(\\w++)(?s:.*?)^\\t*\\1$");

    /** Where a command starts, with the words that may stand before an assignment. */
    private static final String COMMAND =
            "(?m)(?:^|[;&|({)])[ \\t]*+(?:(?:if|then|else|elif|do|while|until|export|local|declare|typeset|readonly|let|-\\w++|\\w++=\\S*+)[ \\t]++){0,20}";

    private final String text;
    private final List<String> inputs;
    private final Set<String> variables;

    private OwnVariables(String text, List<StudyInput> inputs, Set<String> variables) {
        this.text = text;
        this.inputs = inputs.stream().map(StudyInput::name).toList();
        this.variables = variables;
    }

    /** {@code variables} are the names that the study sets under {@code env}. */
    static Predicate<Placeholder> ofFile(Path file, String text, List<StudyInput> inputs, Set<String> variables) {
        if (isScript(file, text)) {
            return ofScript(text, inputs, variables)::inScript;
        }
        OwnVariables own = new OwnVariables(text, inputs, variables);
        return DICTIONARY.matcher(text).find() ? own::inDictionary : own::inOtherText;
    }

    private static boolean isScript(Path file, String text) {
        return SHEBANG.matcher(text).lookingAt()
                || SHELL_FILE.matcher(file.toString()).matches();
    }

    private static OwnVariables ofScript(String text, List<StudyInput> inputs, Set<String> variables) {
        return new OwnVariables(NO_COMMANDS.matcher(text).replaceAll(""), inputs, variables);
    }

    /** Those of the names that a script sets itself, and then uses in the form of a placeholder. */
    static List<String> shadowed(Path file, String text, List<String> names) {
        if (!isScript(file, text)) {
            return List.of();
        }
        OwnVariables script = ofScript(text, List.of(), Set.of());
        return names.stream()
                .filter(name -> script.isAssigned(name) && script.has("(?<!\\$|\\b%1$s=[\"']?)\\$\\{%1$s}", name))
                .toList();
    }

    /** For a word of a command. Only the script after a shell's {@code -c} has variables. */
    static Predicate<Placeholder> ofWord(List<String> words, int at, List<StudyInput> inputs, Set<String> variables) {
        boolean script = at > 0
                && words.get(at - 1).matches("-[a-z]*c[a-z]*")
                && words.subList(0, at).stream().anyMatch(SHELL_PROGRAM.asMatchPredicate());
        return script ? ofScript(words.get(at), inputs, variables)::inScript : found -> false;
    }

    private boolean inScript(Placeholder found) {
        Matcher parts = EXPANSION.matcher(found.inner());
        if (!parts.matches()) {
            // As in ${$}.
            return !found.closed() && found.inner().isEmpty();
        }
        String name = parts.group(2);
        String operation = parts.group(3) == null ? "" : parts.group(3);
        boolean plain = parts.group(1).isEmpty()
                && (operation.isEmpty() || FORMAT.matcher(operation).matches());
        if (!name.matches("[A-Za-z_].*")) {
            // ${1-nu} is a shell's default, but far more likely meant as arithmetic.
            return !(operation.matches("[-+/].*") && inputs.contains(operation.substring(1)));
        }
        if (isAssigned(name) || variables.contains(name)) {
            return !(plain && inputs.contains(name));
        }
        if (inputs.contains(name)) {
            return false;
        }
        return isProvided(name)
                || (!resemblesInput(name, found)
                        && (!plain
                                || (CAPITALS.matcher(name).matches()
                                        && LOADS_OTHERS.matcher(text).find())));
    }

    /** OpenFOAM itself stops at a name that it does not know. */
    private boolean inDictionary(Placeholder found) {
        String name = found.inner().replaceFirst("[:./].*", "");
        if (inputs.contains(name)) {
            return false;
        }
        // A scope, an expression in double braces, or a nested name.
        return name.isEmpty()
                ? !found.inner().isEmpty() || !found.closed()
                : name.startsWith("_")
                        || variables.contains(name)
                        || isProvided(name)
                        || has("(?m)^[ \\t]*+%1$s\\s++(?![^;]*\\$\\{%1$s\\b)", name)
                        || inOtherText(found);
    }

    /** A file of another kind may quote a shell's line, or be read by a shell. */
    private boolean inOtherText(Placeholder found) {
        Matcher parts = EXPANSION.matcher(found.inner());
        return parts.matches()
                && parts.group(3) != null
                && SHELL_ONLY.matcher(parts.group(3)).matches()
                && !resemblesInput(parts.group(2), found);
    }

    /** {@code load=${load}} sets nothing, and is how a script takes an input. */
    private boolean isAssigned(String name) {
        return has(COMMAND + "%1$s(?:\\[\\w*])?\\+?=(?![\"']?\\$\\{%1$s(?::[\\d%%][^}]*)?}[\"']?(?:[\\s;]|$))", name)
                || has("\\b(?:for|select|foreach|set|setenv)[ \\t]++%1$s\\b|\\$\\{%1$s:?=", name)
                || has("\\bprintf[ \\t]++-v[ \\t]++%1$s\\b|\\(\\([ \\t]*+%1$s[ \\t]*+=(?!=)", name)
                || has(
                        "\\b(?:read|mapfile|readarray|getopts|local|declare|typeset)[ \\t][^\\n;#=]*(?<=[ \\t])%s(?![\\w=])",
                        name);
    }

    private boolean has(String pattern, String name) {
        return Pattern.compile(pattern.formatted(Pattern.quote(name)))
                .matcher(text)
                .find();
    }

    private static boolean isProvided(String name) {
        return PROVIDED.matcher(name).matches() || (name.matches("\\w+") && System.getenv(name) != null);
    }

    private boolean resemblesInput(String name, Placeholder found) {
        return Wording.nearest(name, inputs).isPresent()
                || Wording.nearest(found.name(), inputs).isPresent();
    }
}
