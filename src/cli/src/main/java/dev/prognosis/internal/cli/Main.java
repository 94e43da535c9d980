package dev.prognosis.internal.cli;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.pipeline.Product;
import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;

/** The command line. */
public final class Main {
    private Main() {}

    public static void main(String[] words) {
        OptionalInt relaunched = Relaunch.attempt(List.of(words));
        if (relaunched.isPresent()) {
            System.exit(relaunched.getAsInt());
        }
        Relaunch.followParent();
        // A Windows console has its own code page. Files and pipes get UTF-8, whatever the locale.
        Charset charset = File.separatorChar == '\\'
                ? Optional.ofNullable(System.console()).map(Console::charset).orElse(StandardCharsets.UTF_8)
                : StandardCharsets.UTF_8;
        System.setProperty("java.awt.headless", "true");
        PrintStream out =
                new PrintStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), true, charset);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, charset);
        System.exit(Relaunch.exitCode(run(List.of(words), new Terminal(out, err))));
    }

    static ExitStatus run(List<String> words, Terminal terminal) {
        try {
            ExitStatus status = dispatch(words, terminal);
            if (terminal.out().checkError()) {
                terminal.err().println("error: not all of the output could be written");
                return ExitStatus.OTHER_FAILURE;
            }
            return status;
        } catch (BadInputException e) {
            terminal.err().println("error: " + e.getMessage());
            return ExitStatus.BAD_INPUT;
        } catch (UncheckedIOException | CancellationException e) {
            terminal.err().println("error: " + e.getMessage());
        } catch (OutOfMemoryError e) {
            terminal.err().println("error: Java ran out of memory; give it more, as with 'java -Xmx4g -jar ...'");
        } catch (RuntimeException | Error e) {
            // Left uncaught, this would exit with 1, which means a failed gate.
            terminal.err().println("error: a fault in Prognosis itself; please report it with these lines");
            e.printStackTrace(terminal.err());
        }
        return ExitStatus.OTHER_FAILURE;
    }

    static List<Verb> verbs() {
        List<Verb> verbs = new ArrayList<>(
                List.of(new AnalyzeVerb(false), new AnalyzeVerb(true), new PredictVerb(), new ExportVerb()));
        verbs.addAll(SolverVerbs.all());
        return verbs;
    }

    private static ExitStatus dispatch(List<String> words, Terminal terminal) {
        if (words.isEmpty()) {
            terminal.err().print(Help.overview(verbs()));
            return ExitStatus.BAD_INPUT;
        }
        String first = words.get(0);
        List<String> rest = words.subList(1, words.size());
        if (first.equals("--version")) {
            terminal.out().println("prognosis " + Product.version());
        } else if (first.equals("help") || asksForHelp(List.of(first))) {
            terminal.out()
                    .print(
                            rest.isEmpty()
                                    ? Help.overview(verbs())
                                    : Help.of(verb(rest.get(0)).usage()));
        } else if (asksForHelp(rest)) {
            terminal.out().print(Help.of(verb(first).usage()));
        } else {
            // The main job does not wait for the other verbs' classes.
            Verb verb = first.equals("analyze") ? new AnalyzeVerb(false) : verb(first);
            return verb.run(new Arguments(verb.usage(), rest), terminal);
        }
        return ExitStatus.DONE;
    }

    private static boolean asksForHelp(List<String> words) {
        return words.contains("--help") || words.contains("-h");
    }

    private static Verb verb(String name) {
        Map<String, Verb> verbs = new LinkedHashMap<>();
        verbs().forEach(verb -> verbs.put(verb.usage().name(), verb));
        Verb verb = verbs.get(name);
        if (verb == null) {
            throw new BadInputException(
                    "there is no verb " + Wording.quoted(name) + "; " + Wording.suggestion(name, verbs.keySet()));
        }
        return verb;
    }
}
