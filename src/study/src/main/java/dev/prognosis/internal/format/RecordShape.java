package dev.prognosis.internal.format;

import dev.prognosis.internal.values.Interval;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a record appears in JSON, with the names of {@link StoredNames}. */
final class RecordShape {
    private static final Map<Class<?>, RecordShape> KNOWN = new ConcurrentHashMap<>();

    private final List<Field> fields = new ArrayList<>();
    private final Map<String, Object> tag = new LinkedHashMap<>();
    private final boolean array;

    private RecordShape(Class<?> type) {
        if (!type.isRecord()) {
            throw new IllegalArgumentException(type + " is no record, and cannot be stored");
        }
        for (RecordComponent component : type.getRecordComponents()) {
            Field field = field(type, component.getName());
            field.setAccessible(true);
            fields.add(field);
        }
        array = type == Interval.class;
        Optional.ofNullable(StoredNames.FORMS.get(type)).ifPresent(form -> tag.put(StoredNames.FORM, form));
    }

    static RecordShape of(Class<?> type) {
        RecordShape shape = KNOWN.get(type);
        if (shape == null) {
            shape = new RecordShape(type);
            KNOWN.put(type, shape);
        }
        return shape;
    }

    boolean isArray() {
        return array;
    }

    /** The tag that tells the record from its siblings, if any, and then each component that is not null. */
    Map<String, Object> fields(Object record) {
        Map<String, Object> values = new LinkedHashMap<>(tag);
        for (Field field : fields) {
            Object value = read(field, record);
            if (value != null) {
                values.put(field.getName(), value);
            }
        }
        return values;
    }

    /** The first component, at any depth, that is null though it may not be. */
    static Optional<String> missing(@Nullable Object value) {
        if (value instanceof Record) {
            for (Field field : of(value.getClass()).fields) {
                Object part = read(field, value);
                Optional<String> found =
                        part == null && !field.getAnnotatedType().isAnnotationPresent(Nullable.class)
                                ? Optional.of(field.getName())
                                : missing(part);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        Collection<?> parts = value instanceof Map<?, ?> map
                ? map.values()
                : value instanceof Collection<?> items ? items : List.of();
        return parts.stream()
                .flatMap(part -> part == null ? Stream.of("an entry") : missing(part).stream())
                .findFirst();
    }

    private static Field field(Class<?> type, String name) {
        try {
            return type.getDeclaredField(name);
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException(e);
        }
    }

    private static @Nullable Object read(Field field, Object record) {
        try {
            return field.get(record);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
