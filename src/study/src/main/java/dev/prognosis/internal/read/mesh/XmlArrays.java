package dev.prognosis.internal.read.mesh;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Decodes the arrays of one of VTK's XML files, in whichever way each is stored. */
final class XmlArrays {
    /** For an array whose length only its own data tells. */
    static final long ANY = -1;

    /** No unit has a longer name. */
    private static final int LONGEST_UNIT = 60;

    private final byte[] bytes;
    private final XmlElement root;
    private final Budget budget;
    private final ByteOrder order;

    XmlArrays(byte[] bytes, XmlElement root, Budget budget) throws NoResult {
        this.bytes = bytes;
        this.root = root;
        this.budget = budget;
        order = switch (root.attribute("byte_order")) {
            case "BigEndian" -> ByteOrder.BIG_ENDIAN;
            case "LittleEndian", "" -> ByteOrder.LITTLE_ENDIAN;
            default -> throw NoResult.damaged("its byte order is unknown");
        };
    }

    double[] doubles(XmlElement array, long count) throws NoResult {
        return count == 0 ? new double[0] : open(array, count).numbers.doubles(count, budget);
    }

    int[] ints(XmlElement array, long count) throws NoResult {
        if (count == 0) {
            return new int[0];
        }
        Opened opened = open(array, count);
        return opened.numbers.ints(opened.count, budget);
    }

    /** Each string ends with a zero byte. As text, the bytes are written as numbers. */
    List<String> strings(XmlElement array, long count) throws NoResult {
        int[] codes = count == 0 ? new int[0] : ints(array, ANY);
        budget.hold(DataArray.STRING_BYTES * count);
        List<String> strings = new ArrayList<>();
        ByteArrayOutputStream string = new ByteArrayOutputStream();
        for (int k = 0; k < codes.length && strings.size() <= count; k++) {
            if (codes[k] == 0) {
                strings.add(string.toString(StandardCharsets.UTF_8));
                string.reset();
            } else {
                string.write(codes[k]);
            }
        }
        if (strings.size() != count) {
            throw Numbers.wrongCount();
        }
        return strings;
    }

    /** VTK keeps it among an array's information keys. Empty where there is none. */
    String unit(XmlElement array) {
        return array.all("InformationKey").stream()
                .filter(key ->
                        key.attribute("name").equals("UNITS_LABEL") && key.textEnd - key.textStart <= LONGEST_UNIT)
                .map(key ->
                        new String(bytes, key.textStart, key.textEnd - key.textStart, StandardCharsets.UTF_8).strip())
                .findFirst()
                .orElse("");
    }

    static boolean holdsStrings(XmlElement array) {
        return array.attribute("type").equals("String");
    }

    private record Opened(Numbers numbers, long count) {}

    private Opened open(XmlElement array, long count) throws NoResult {
        ScalarType type = holdsStrings(array) ? ScalarType.UINT8 : ScalarType.named(array.attribute("type"));
        if (array.attribute("format").equals("ascii")) {
            long found = new TextNumbers(bytes, array.textStart, array.textEnd, false).skip(Long.MAX_VALUE);
            if (count != ANY && found != count) {
                throw Numbers.wrongCount();
            }
            return new Opened(
                    new TextNumbers(bytes, array.textStart, array.textEnd, type == ScalarType.FLOAT32), found);
        }
        ByteSource source = source(array);
        long expected = count == ANY ? ANY : type.bytes(count);
        ByteBuffer data = root.attribute("compressor").isEmpty()
                ? source.take(checked(size(source), expected))
                : unpacked(source, expected);
        return new Opened(type.in(data.order(order)), count == ANY ? type.count(data.limit()) : count);
    }

    private ByteSource source(XmlElement array) throws NoResult {
        if (array.attribute("format").equals("binary")) {
            return new ByteSource(bytes, array.textStart, array.textEnd, true, budget);
        }
        if (!array.attribute("format").equals("appended")
                || array.attribute("offset").isEmpty()) {
            throw NoResult.damaged("an array does not say where its values are");
        }
        XmlElement appended = root.require("AppendedData");
        int start = (int) Math.min(appended.textEnd, appended.textStart + array.count("offset"));
        return new ByteSource(
                bytes, start, appended.textEnd, !appended.attribute("encoding").equals("raw"), budget);
    }

    /** The header has the number of blocks, the size of each, that of the last one unless it is full, and each packed size. */
    private ByteBuffer unpacked(ByteSource source, long expected) throws NoResult {
        Compressor compressor = Compressor.named(root.attribute("compressor"), budget);
        long blocks = size(source);
        long full = size(source);
        long last = size(source);
        if (last > full || (full == 0 && blocks > 1)) {
            throw Numbers.wrongCount();
        }
        long total = checked(blocks == 0 ? 0 : (blocks - 1) * full + (last == 0 ? full : last), expected);
        int[] packed = headerType()
                .in(source.take(headerType().bytes(blocks)).order(order))
                .ints(blocks, budget);
        budget.hold(total);
        byte[] data = new byte[(int) total];
        for (int block = 0; block < packed.length; block++) {
            if (packed[block] < 0) {
                throw Numbers.wrongCount();
            }
            compressor.unpack(
                    source.take(packed[block]), data, (int) (block * full), (int) Math.min(full, total - block * full));
        }
        return ByteBuffer.wrap(data);
    }

    private static long checked(long size, long expected) throws NoResult {
        if (expected != ANY && size != expected) {
            throw Numbers.wrongCount();
        }
        return size;
    }

    private ScalarType headerType() {
        return root.attribute("header_type").endsWith("64") ? ScalarType.UINT64 : ScalarType.UINT32;
    }

    /** One number of a header. It is capped beyond all limits, so that the product of two cannot overflow. */
    private long size(ByteSource source) throws NoResult {
        return (long) Math.min(
                Integer.MAX_VALUE,
                headerType().in(source.take(headerType().bytes(1)).order(order)).next());
    }
}
