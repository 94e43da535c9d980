package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.Wording;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How a number is stored, with the names that VTK's XML files and its legacy files have for that. */
enum ScalarType {
    BIT(1, "bit"),
    INT8(8, "int8 char signed_char vtktypeint8"),
    UINT8(8, "uint8 unsigned_char vtktypeuint8"),
    INT16(16, "int16 short vtktypeint16"),
    UINT16(16, "uint16 unsigned_short vtktypeuint16"),
    INT32(32, "int32 int vtkidtype vtktypeint32"),
    UINT32(32, "uint32 unsigned_int vtktypeuint32"),
    INT64(64, "int64 long vtktypeint64"),
    UINT64(64, "uint64 unsigned_long vtktypeuint64"),
    FLOAT32(32, "float32 float vtktypefloat32"),
    FLOAT64(64, "float64 double vtktypefloat64");

    private final int bits;
    private final String names;

    ScalarType(int bits, String names) {
        this.bits = bits;
        this.names = names;
    }

    static ScalarType named(String name) throws NoResult {
        String lower = name.toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(type -> List.of(type.names.split(" ", -1)).contains(lower))
                .findFirst()
                .orElseThrow(() -> NoResult.damaged(Wording.quoted(name) + " is no type of number"));
    }

    long bytes(long count) {
        return (count * bits + Byte.SIZE - 1) / Byte.SIZE;
    }

    long count(long bytes) {
        return bytes * Byte.SIZE / bits;
    }

    /** The numbers that fill the buffer from its position on. */
    Numbers in(ByteBuffer buffer) {
        ByteBuffer own = buffer.slice().order(buffer.order());
        return new Numbers() {
            private int index;

            @Override
            public long most() {
                return count(own.limit()) - index;
            }

            @Override
            public double next() {
                return get(own, index++);
            }
        };
    }

    private double get(ByteBuffer buffer, int index) {
        return switch (this) {
            case BIT -> (buffer.get(index / 8) >> (7 - index % 8)) & 1;
            case INT8 -> buffer.get(index);
            case UINT8 -> Byte.toUnsignedInt(buffer.get(index));
            case INT16 -> buffer.getShort(2 * index);
            case UINT16 -> Short.toUnsignedInt(buffer.getShort(2 * index));
            case INT32 -> buffer.getInt(4 * index);
            case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt(4 * index));
            case INT64 -> (double) buffer.getLong(8 * index);
            case UINT64 -> unsigned(buffer.getLong(8 * index));
            case FLOAT32 -> buffer.getFloat(4 * index);
            case FLOAT64 -> buffer.getDouble(8 * index);
        };
    }

    private static double unsigned(long value) {
        return value >= 0 ? (double) value : 2 * (double) ((value >>> 1) | (value & 1));
    }
}
