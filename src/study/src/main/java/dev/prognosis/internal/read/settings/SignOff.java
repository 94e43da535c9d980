package dev.prognosis.internal.read.settings;

import dev.prognosis.internal.read.yaml.Node;
import java.util.function.UnaryOperator;

/** The block in which people sign a report. Whatever is empty is left blank, to be filled in by hand. */
public record SignOff(String document, String revision, String author, String checker, String approver) {
    static SignOff parse(Node section) {
        section.allowKeys("document", "revision", "author", "checker", "approver");
        UnaryOperator<String> text = key -> section.find(key).map(Node::text).orElse("");
        return new SignOff(
                text.apply("document"),
                text.apply("revision"),
                text.apply("author"),
                text.apply("checker"),
                text.apply("approver"));
    }
}
