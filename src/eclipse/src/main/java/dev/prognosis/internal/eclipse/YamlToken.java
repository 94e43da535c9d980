package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.read.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A piece of one line of YAML, for colouring and completion. The study's own parser decides what is valid. */
record YamlToken(Kind kind, int start, String text) {
    private static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"?|'[^']*+'?";

    /** Words with spaces between them, up to a bracket, a comma, a comment or a key's colon. */
    private static final String PLAIN = "(?:[^\\s{}\\[\\],:]++|:(?=\\S)| ++(?=[^\\s#{}\\[\\],:]))++";

    private static final Pattern TOKEN =
            Pattern.compile("(?<comment>(?<!\\S)#.*)|(?<punctuation>[{}\\[\\],]|[-:](?!\\S))|(?=\\S)(?<scalar>" + QUOTED
                    + "|" + PLAIN + ")(?<colon> *:(?!\\S))?");

    enum Kind {
        COMMENT,
        PUNCTUATION,
        KEY,
        NUMBER,
        TEXT
    }

    static List<YamlToken> of(String line) {
        List<YamlToken> tokens = new ArrayList<>();
        Matcher match = TOKEN.matcher(line);
        while (match.find()) {
            String scalar = match.group("scalar");
            Kind kind = scalar == null
                    ? (match.group("comment") == null ? Kind.PUNCTUATION : Kind.COMMENT)
                    : match.group("colon") != null ? Kind.KEY : Node.isNumber(scalar) ? Kind.NUMBER : Kind.TEXT;
            tokens.add(new YamlToken(kind, match.start(), scalar == null ? match.group() : scalar));
        }
        return tokens;
    }
}
