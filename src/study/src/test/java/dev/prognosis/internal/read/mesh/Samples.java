package dev.prognosis.internal.read.mesh;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.mesh.Mesh;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import net.jpountz.lz4.LZ4Factory;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Small result files, and short ways to read them. */
final class Samples {
    static final double NAN = Double.NaN;

    /** Two triangles that share the nodes 1 and 2. */
    static final String SQUARE = """
            <Points><DataArray type="Float64" NumberOfComponents="3" format="ascii">0 0 0 1 0 0 0 1 0 1 1 0</DataArray></Points>
            <Cells>
            <DataArray type="Int32" Name="connectivity" format="ascii">0 1 2 1 3 2</DataArray>
            <DataArray type="Int32" Name="offsets" format="ascii">3 6</DataArray>
            <DataArray type="UInt8" Name="types" format="ascii">5 5</DataArray>
            </Cells>
            """;

    static final String LEGACY = """
            # vtk DataFile Version 3.0

            ASCII
            DATASET UNSTRUCTURED_GRID
            POINTS 4 float
            0 0 0 1 0 0 0 1 0 1 1 0
            CELLS 2 8
            3 0 1 2
            3 1 3 2
            CELL_TYPES 2
            5 5
            POINT_DATA 4
            SCALARS T double
            LOOKUP_TABLE default
            1.5 2.5 3.5 4.125
            """;

    /** The values of T in {@link #LEGACY} and in {@link #encoded}. */
    static final double[] T = {1.5, 2.5, 3.5, 4.125};

    private Samples() {}

    static String array(String name, String values, String... attributes) {
        return "<DataArray type='Float64' Name='" + name + "' " + String.join(" ", attributes) + " format='ascii'>"
                + values + "</DataArray>";
    }

    static String piece(String pointData, String cellData) {
        return "<Piece NumberOfPoints='4' NumberOfCells='2'>" + SQUARE + "<PointData>" + pointData
                + "</PointData><CellData>" + cellData + "</CellData></Piece>";
    }

    static String grid(String content) {
        return "<VTKFile type='UnstructuredGrid'><UnstructuredGrid>" + content + "</UnstructuredGrid></VTKFile>\n";
    }

    static String vtu(String pointData, String cellData) {
        return grid(piece(pointData, cellData));
    }

    /** The square with T in binary. {@code mode} is inline, raw or base64, and {@code packer} is None, ZLib, LZ4 or LZMA. */
    static byte[] encoded(String mode, ByteOrder order, int headerBits, String packer) throws IOException {
        ByteBuffer data = ByteBuffer.allocate(32).order(order);
        data.asDoubleBuffer().put(T);
        if (packer.equals("None")) {
            return stored(mode, order, headerBits, packer, new long[] {32}, data.array());
        }
        // One kind of header has a full last block, and the other a short one.
        int size = headerBits == 32 ? 16 : 24;
        byte[] first = packed(packer, Arrays.copyOf(data.array(), size));
        byte[] second = packed(packer, Arrays.copyOfRange(data.array(), size, 32));
        return stored(
                mode,
                order,
                headerBits,
                packer,
                new long[] {2, size, 32 % size, first.length, second.length},
                joined(first, second));
    }

    static byte[] stored(String mode, ByteOrder order, int headerBits, String packer, long[] sizes, byte[] data) {
        ByteBuffer header = ByteBuffer.allocate(sizes.length * headerBits / 8).order(order);
        for (long size : sizes) {
            header = headerBits == 32 ? header.putInt((int) size) : header.putLong(size);
        }
        Base64.Encoder base64 = Base64.getEncoder();
        String payload = new String(
                mode.equals("raw")
                        ? joined(header.array(), data)
                        : packer.equals("None")
                                ? base64.encode(joined(header.array(), data))
                                : joined(base64.encode(header.array()), base64.encode(data)),
                StandardCharsets.ISO_8859_1);
        boolean inline = mode.equals("inline");
        String array = "<DataArray type='Float64' Name='T' format="
                + (inline ? "'binary'>" + payload + "</DataArray>" : "'appended' offset='2'/>");
        return ("<?xml version='1.0'?><!-- <a> --><VTKFile type='UnstructuredGrid' header_type='UInt" + headerBits
                        + "' byte_order='"
                        + (order.equals(ByteOrder.BIG_ENDIAN) ? "BigEndian'" : "LittleEndian'")
                        + (packer.equals("None") ? "" : " compressor='vtk" + packer + "DataCompressor'")
                        + "><UnstructuredGrid>" + piece(array, "") + "</UnstructuredGrid>"
                        + (inline ? "" : "<AppendedData encoding='" + mode + "'>\n _<<" + payload + "\n</AppendedData>")
                        + "</VTKFile>\n")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    static byte[] packed(String packer, byte[] data) throws IOException {
        if (packer.equals("LZ4")) {
            return LZ4Factory.safeInstance().fastCompressor().compress(data);
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream stream = packer.equals("ZLib")
                ? new DeflaterOutputStream(packed)
                : new XZOutputStream(packed, new LZMA2Options(0))) {
            stream.write(data);
        }
        return packed.toByteArray();
    }

    static byte[] joined(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }

    /** The square in the binary layout of version 5.1. */
    static byte[] legacyBinary() {
        ByteBuffer file = ByteBuffer.allocate(1000);
        file.put(ascii("# vtk DataFile Version 5.1\nsquare\nBINARY\nDATASET POLYDATA\nPOINTS 4 float\n"));
        IntStream.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0).forEach(file::putFloat);
        file.put(ascii("\nMETADATA\nINFORMATION 0\n\nPOLYGONS 3 6\nOFFSETS vtktypeint64\n"));
        IntStream.of(0, 3, 6).forEach(file::putLong);
        file.put(ascii("\nCONNECTIVITY vtktypeint32\n"));
        IntStream.of(0, 1, 2, 1, 3, 2).forEach(file::putInt);
        file.put(ascii("\nCELL_DATA 2\nFIELD FieldData 1\nside 1 2 string\n\u00C4left\u00C5right"));
        file.put(ascii("\nPOINT_DATA 4\nFIELD FieldData 1\nT 1 4 double\n"));
        Arrays.stream(T).forEach(file::putDouble);
        return Arrays.copyOf(file.array(), file.position());
    }

    static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** A tetrahedron given by its faces, and a triangle. */
    static Mesh polyhedral() {
        return new Mesh(
                new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1},
                new int[] {10, 20, 30, 40},
                new byte[] {5, 42},
                new int[] {0, 3, 20},
                new int[] {0, 1, 2, 4, 3, 0, 1, 3, 3, 1, 2, 3, 3, 2, 0, 3, 3, 0, 2, 1});
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream stream = Samples.class.getResourceAsStream(name)) {
            return stream.readAllBytes();
        }
    }

    static Snapshot read(Path file, String array, String component) throws NoResult {
        return ResultFiles.read(file, Quantity.of(array, component)).snapshot();
    }

    static Snapshot read(Path file, Quantity quantity) throws NoResult {
        return ResultFiles.read(file, quantity).snapshot();
    }

    static Quantity step(String array, String component, int step) {
        return new Quantity(
                array, component, OptionalInt.of(step), OptionalInt.empty(), OptionalDouble.empty(), "", List.of());
    }

    static Quantity mode(int mode) {
        return new Quantity(
                "DISP", "x", OptionalInt.empty(), OptionalInt.of(mode), OptionalDouble.empty(), "", List.of());
    }

    static Quantity time(String array, String component, double time) {
        return new Quantity(
                array, component, OptionalInt.empty(), OptionalInt.empty(), OptionalDouble.of(time), "", List.of());
    }

    static Quantity marked(String array, String alive, Part... parts) {
        return new Quantity(
                array, "", OptionalInt.empty(), OptionalInt.empty(), OptionalDouble.empty(), alive, List.of(parts));
    }

    static int[] members(Path file, String name, String... values) throws NoResult {
        Part part = new Part(name, List.of(values));
        return ResultFiles.mesh(file, List.of(part)).snapshot().parts().get(part.label());
    }

    static void assertNoResult(ThrowingCallable reading, String reason) {
        assertThatThrownBy(reading).isInstanceOf(NoResult.class).hasMessageContaining(reason);
    }

    static void assertRefused(ThrowingCallable reading, String problem) {
        assertThatThrownBy(reading).isInstanceOf(BadInputException.class).hasMessageContaining(problem);
    }
}
