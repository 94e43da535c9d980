package dev.prognosis.internal.cli;

import dev.prognosis.internal.error.BadInputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** The words after a verb, checked against its usage. */
final class Arguments {

    private final Verb.Usage usage;
    private final CommandLine line;

    Arguments(Verb.Usage usage, List<String> words) {
        this.usage = usage;
        this.line = parse(words);
        List<String> given = line.getArgList();
        int wanted = usage.operands().size();
        if (given.size() < wanted) {
            throw misuse(usage.operands().get(given.size()) + " is missing");
        }
        if (given.size() > wanted) {
            throw misuse("'" + given.get(wanted) + "' is one argument too many; quote a name that has spaces");
        }
    }

    Path operand(int position) {
        return toPath(line.getArgList().get(position));
    }

    boolean flag(String option) {
        return line.hasOption(option);
    }

    /** The values of an option that may be repeated. */
    List<String> texts(String option) {
        String[] values = line.getOptionValues(option);
        return values == null ? List.of() : List.of(values);
    }

    Optional<String> text(String option) {
        List<String> values = texts(option);
        if (values.size() > 1) {
            throw misuse("--" + option + " is given more than once");
        }
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
    }

    Optional<Path> path(String option) {
        Optional<String> text = text(option);
        return text.isEmpty() ? Optional.empty() : Optional.of(toPath(text.get()));
    }

    /** A whole number of at least 1. */
    Optional<Integer> count(String option) {
        Optional<Double> number = number(option);
        if (number.isEmpty()) {
            return Optional.empty();
        }
        double value = number.get();
        if (value < 1 || value > Integer.MAX_VALUE || value != Math.rint(value)) {
            throw misuse(
                    "--" + option + " needs a whole number of at least 1, not '" + line.getOptionValue(option) + "'");
        }
        return Optional.of((int) value);
    }

    Optional<Double> number(String option) {
        Optional<String> text = text(option);
        if (text.isEmpty()) {
            return Optional.empty();
        }
        if (!text.get().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            throw misuse("--" + option + " needs a number, with a point as its decimal mark, not '" + text.get() + "'");
        }
        return Optional.of(Double.valueOf(text.get()));
    }

    /** The error for a wrong command line; it points to the verb's help. */
    BadInputException misuse(String problem) {
        return new BadInputException(problem + ". See 'prognosis " + usage.name() + " --help'.");
    }

    private Path toPath(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw misuse("'" + text + "' is no file name on this system (" + e.getReason() + ")");
        }
    }

    private CommandLine parse(List<String> words) {
        Options options = new Options();
        for (Verb.Option option : usage.options()) {
            options.addOption(null, option.name(), !option.value().isEmpty(), option.description());
        }
        try {
            // An abbreviation that works today would break when an option is added.
            return DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .build()
                    .parse(options, words.toArray(new String[0]));
        } catch (UnrecognizedOptionException e) {
            throw misuse(usage.name() + " has no option " + e.getOption());
        } catch (MissingArgumentException e) {
            throw misuse("--" + e.getOption().getLongOpt() + " needs a value");
        } catch (ParseException e) {
            throw misuse(String.valueOf(e.getMessage()));
        }
    }
}
