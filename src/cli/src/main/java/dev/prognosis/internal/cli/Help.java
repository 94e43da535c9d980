package dev.prognosis.internal.cli;

import java.util.List;

/** The texts of {@code --help}. */
final class Help {
    private static final int WIDTH = 100;
    private static final int OPTION_COLUMN = 24;

    private Help() {}

    static String overview(List<Verb> verbs) {
        StringBuilder text = new StringBuilder("""
                Prognosis finds which inputs drive each response of a table of solver runs, and how far that can be trusted.

                Usage: prognosis VERB [ARGUMENTS], or prognosis VERB --help, or prognosis --version
                """);
        for (Verb verb : verbs) {
            text.append('\n').append(body(verb.usage()));
        }
        return text
                + "\nExit status: 0 done, 1 a gate failed (everything is still written), 2 bad input, 3 anything else.\n";
    }

    static String of(Verb.Usage usage) {
        return "Usage: " + body(usage);
    }

    private static String body(Verb.Usage usage) {
        StringBuilder text = new StringBuilder("prognosis " + usage.name() + " " + String.join(" ", usage.operands()))
                .append(usage.options().isEmpty() ? "\n" : " [OPTIONS]\n")
                .append(wrapped("", 2, usage.summary()));
        for (Verb.Option option : usage.options()) {
            text.append(wrapped(
                    ("    --" + option.name() + " " + option.value()).stripTrailing(),
                    OPTION_COLUMN,
                    option.description()));
        }
        return text.toString();
    }

    private static String wrapped(String lead, int indent, String prose) {
        StringBuilder text = new StringBuilder();
        StringBuilder line = new StringBuilder(lead).append(" ".repeat(Math.max(1, indent - 1 - lead.length())));
        for (String word : prose.split(" ", -1)) {
            if (line.length() + word.length() >= WIDTH) {
                text.append(line).append('\n');
                line = new StringBuilder(" ".repeat(indent - 1));
            }
            line.append(' ').append(word);
        }
        return text.append(line).append('\n').toString();
    }
}
