package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An element of a VTK file. Its text stays where it is among the file's bytes. */
final class XmlElement {
    final String name;
    final Map<String, String> attributes = new HashMap<>();
    final List<XmlElement> children = new ArrayList<>();

    /** The range of the first text that is not blank. For appended data, it starts after the underscore. */
    int textStart;

    int textEnd;

    XmlElement(String name) {
        this.name = name;
    }

    /** Empty where it is absent. */
    String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    /** 0 where it is absent. */
    long count(String key) throws NoResult {
        return TextNumbers.count(attributes.getOrDefault(key, "0"));
    }

    List<XmlElement> all(String tag) {
        return children.stream().filter(child -> child.name.equals(tag)).toList();
    }

    XmlElement require(String tag) throws NoResult {
        return all(tag).stream().findFirst().orElseThrow(() -> NoResult.damaged("it has no " + Wording.quoted(tag)));
    }

    /** The arrays within. Those of strings are called Array. */
    List<XmlElement> arrays() {
        return children.stream()
                .filter(child -> child.name.equals("DataArray") || child.name.equals("Array"))
                .toList();
    }

    Optional<XmlElement> array(String arrayName) {
        return arrays().stream()
                .filter(array -> array.attribute("Name").equals(arrayName))
                .findFirst();
    }

    XmlElement requireArray(String arrayName) throws NoResult {
        return array(arrayName).orElseThrow(() -> NoResult.damaged("its cells have no " + Wording.quoted(arrayName)));
    }
}
