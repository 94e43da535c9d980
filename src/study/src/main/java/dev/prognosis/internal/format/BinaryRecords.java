package dev.prognosis.internal.format;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The engine's records to the last bit, for a cache that only the same build reads. As JSON, the metamodels of all folds would
 * take longer to write than a small study takes to analyse. An object that occurs twice is written once.
 */
public final class BinaryRecords {
    /** Reading creates nothing but records and constants of these packages, whose constructors touch no file. */
    private static final List<String> OWN = List.of(
            "dev.prognosis.internal.analysis.",
            "dev.prognosis.internal.surrogate.",
            "dev.prognosis.internal.validation.",
            "dev.prognosis.internal.values.");

    private enum Tag {
        NULL,
        SEEN,
        DOUBLE,
        INTEGER,
        LONG,
        BOOLEAN,
        STRING,
        DOUBLES,
        INTEGERS,
        ENUM,
        RECORD,
        ARRAY,
        LIST,
        MAP,
        OPTIONAL
    }

    private static final List<Tag> TAGS = List.of(Tag.values());

    private BinaryRecords() {}

    public static byte[] write(Object value) {
        Writer writer = new Writer();
        writer.write(value);
        return Arrays.copyOf(writer.bytes.array(), writer.bytes.position());
    }

    /** Empty where the bytes are not those of such a record. */
    public static <T extends Record> Optional<T> read(ByteBuffer bytes, Class<T> type) {
        try {
            return Optional.ofNullable(type.cast(new Reader(bytes).read()));
        } catch (ReflectiveOperationException | RuntimeException | StackOverflowError damaged) {
            return Optional.empty();
        }
    }

    private static final class Writer {
        private final IdentityHashMap<Object, Integer> seen = new IdentityHashMap<>();
        private ByteBuffer bytes = ByteBuffer.allocate(1 << 12);

        private ByteBuffer start(Tag tag, int room) {
            if (bytes.remaining() < room + 1) {
                bytes = ByteBuffer.allocate(Math.max(2 * bytes.capacity(), bytes.position() + room + 1))
                        .put(bytes.flip());
            }
            return bytes.put((byte) TAGS.indexOf(tag));
        }

        void write(@Nullable Object value) {
            if (value == null) {
                start(Tag.NULL, 0);
            } else if (value instanceof Double number) {
                start(Tag.DOUBLE, Double.BYTES).putDouble(number);
            } else if (value instanceof Integer number) {
                start(Tag.INTEGER, Integer.BYTES).putInt(number);
            } else if (value instanceof Long number) {
                start(Tag.LONG, Long.BYTES).putLong(number);
            } else if (value instanceof Boolean truth) {
                start(Tag.BOOLEAN, 1).put((byte) (truth ? 1 : 0));
            } else if (seen.containsKey(value)) {
                start(Tag.SEEN, Integer.BYTES).putInt(Objects.requireNonNull(seen.get(value)));
            } else {
                writeShared(value);
                seen.put(value, seen.size());
            }
        }

        private void writeShared(Object value) {
            if (value instanceof String text) {
                byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
                start(Tag.STRING, Integer.BYTES + utf8.length)
                        .putInt(utf8.length)
                        .put(utf8);
            } else if (value instanceof double[] numbers) {
                start(Tag.DOUBLES, Integer.BYTES + Double.BYTES * numbers.length)
                        .putInt(numbers.length)
                        .asDoubleBuffer()
                        .put(numbers);
                bytes.position(bytes.position() + Double.BYTES * numbers.length);
            } else if (value instanceof int[] numbers) {
                start(Tag.INTEGERS, Integer.BYTES * (1 + numbers.length))
                        .putInt(numbers.length)
                        .asIntBuffer()
                        .put(numbers);
                bytes.position(bytes.position() + Integer.BYTES * numbers.length);
            } else if (value instanceof Enum<?> constant) {
                parts(Tag.ENUM, constant.getDeclaringClass(), List.of(constant.name()));
            } else if (value instanceof Record) {
                parts(
                        Tag.RECORD,
                        value.getClass(),
                        RecordShape.of(value.getClass()).components(value));
            } else if (value instanceof Object[] items) {
                parts(Tag.ARRAY, items.getClass().getComponentType(), Arrays.asList(items));
            } else if (value instanceof List<?> items) {
                parts(Tag.LIST, null, items);
            } else if (value instanceof Optional<?> optional) {
                parts(Tag.OPTIONAL, null, optional.stream().toList());
            } else if (value instanceof Map<?, ?> map) {
                List<Object> entries = new ArrayList<>();
                map.forEach((key, entry) -> entries.addAll(List.of(key, entry)));
                parts(Tag.MAP, null, entries);
            } else {
                throw new IllegalArgumentException(value.getClass() + " cannot be stored");
            }
        }

        private void parts(Tag tag, @Nullable Class<?> type, Collection<?> parts) {
            start(tag, Integer.BYTES).putInt(parts.size());
            write(type == null ? null : type.getName());
            for (Object part : parts) {
                write(part);
            }
        }
    }

    private static final class Reader {
        private final List<Object> seen = new ArrayList<>();
        private final ByteBuffer bytes;

        Reader(ByteBuffer bytes) {
            this.bytes = bytes;
        }

        @Nullable
        Object read() throws ReflectiveOperationException {
            Tag tag = TAGS.get(bytes.get());
            return switch (tag) {
                case NULL -> null;
                case SEEN -> seen.get(bytes.getInt());
                case DOUBLE -> bytes.getDouble();
                case INTEGER -> bytes.getInt();
                case LONG -> bytes.getLong();
                case BOOLEAN -> bytes.get() != 0;
                default -> {
                    Object value = readShared(tag, Objects.checkIndex(bytes.getInt(), bytes.limit()));
                    seen.add(value);
                    yield value;
                }
            };
        }

        private Object readShared(Tag tag, int length) throws ReflectiveOperationException {
            if (tag == Tag.STRING) {
                byte[] utf8 = new byte[length];
                bytes.get(utf8);
                return new String(utf8, StandardCharsets.UTF_8);
            }
            if (tag == Tag.DOUBLES) {
                double[] numbers = new double[length];
                bytes.asDoubleBuffer().get(numbers);
                bytes.position(bytes.position() + Double.BYTES * length);
                return numbers;
            }
            if (tag == Tag.INTEGERS) {
                int[] numbers = new int[length];
                bytes.asIntBuffer().get(numbers);
                bytes.position(bytes.position() + Integer.BYTES * length);
                return numbers;
            }
            String name = String.valueOf(read());
            List<@Nullable Object> parts = new ArrayList<>();
            while (parts.size() < length) {
                parts.add(read());
            }
            return switch (tag) {
                case ENUM -> constant(own(name), parts.get(0));
                case RECORD -> RecordShape.of(own(name)).create(parts);
                case ARRAY -> parts.toArray((Object[]) Array.newInstance(load(name), length));
                case OPTIONAL -> parts.stream().findFirst();
                case MAP -> map(parts);
                default -> List.copyOf(parts);
            };
        }

        private static Object constant(Class<?> type, @Nullable Object name) {
            return Arrays.stream(type.getEnumConstants())
                    .filter(constant -> ((Enum<?>) constant).name().equals(name))
                    .findFirst()
                    .orElseThrow();
        }

        private static Map<@Nullable Object, @Nullable Object> map(List<@Nullable Object> entries) {
            Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
            for (int k = 0; k < entries.size(); k += 2) {
                map.put(entries.get(k), entries.get(k + 1));
            }
            return map;
        }

        private static Class<?> own(String name) throws ClassNotFoundException {
            if (OWN.stream().noneMatch(name::startsWith)) {
                throw new ClassNotFoundException(name);
            }
            return load(name);
        }

        private static Class<?> load(String name) throws ClassNotFoundException {
            return Class.forName(name, false, BinaryRecords.class.getClassLoader());
        }
    }
}
