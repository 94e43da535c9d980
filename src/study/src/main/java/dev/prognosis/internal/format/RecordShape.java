package dev.prognosis.internal.format;

import dev.prognosis.internal.values.Interval;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** How a record appears in JSON, with the names of {@link StoredNames}. */
final class RecordShape {
    private static final Map<Class<?>, RecordShape> KNOWN = new ConcurrentHashMap<>();

    private final List<Field> fields = new ArrayList<>();
    private final Map<String, Object> tag = new LinkedHashMap<>();
    private final Class<?> type;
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
        this.type = type;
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

    /** All components, in order. */
    List<@Nullable Object> components(Object record) {
        List<@Nullable Object> values = new ArrayList<>();
        for (Field field : fields) {
            values.add(read(field, record));
        }
        return values;
    }

    Object create(List<@Nullable Object> components) throws ReflectiveOperationException {
        Constructor<?> canonical =
                type.getDeclaredConstructor(fields.stream().map(Field::getType).toArray(Class<?>[]::new));
        canonical.setAccessible(true);
        return canonical.newInstance(components.toArray());
    }

    /** The keys and indices that lead to the first value, at any depth, that is null though it may not be. */
    static Optional<Deque<Object>> missing(@Nullable Object value) {
        if (value == null) {
            return Optional.of(new ArrayDeque<>());
        }
        if (value instanceof Number || value instanceof String) {
            return Optional.empty();
        }
        for (Map.Entry<?, ?> part : parts(value).entrySet()) {
            Optional<Deque<Object>> path = missing(part.getValue());
            if (path.isPresent()) {
                path.get().addFirst(part.getKey());
                return path;
            }
        }
        return Optional.empty();
    }

    /** How many entries the lists and arrays within a value have, at any depth. */
    static int entries(@Nullable Object value) {
        if (value == null) {
            return 0;
        }
        int own = value instanceof Collection<?> items
                ? items.size()
                : value.getClass().isArray() ? Array.getLength(value) : 0;
        return own
                + parts(value).values().stream().mapToInt(RecordShape::entries).sum();
    }

    /** The objects directly within a value, by key or index, without the optional components that are null. */
    private static Map<?, ?> parts(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map;
        }
        Map<Object, @Nullable Object> parts = new LinkedHashMap<>();
        if (value instanceof Record) {
            for (Field field : of(value.getClass()).fields) {
                Object part = read(field, value);
                if (part != null || !field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    parts.put(field.getName(), part);
                }
            }
        } else if (value instanceof Collection<?> items) {
            items.forEach(item -> parts.put(parts.size(), item));
        } else if (value instanceof Object[] items) {
            Arrays.stream(items).forEach(item -> parts.put(parts.size(), item));
        }
        return parts;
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
