package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.mesh.CellType;
import dev.prognosis.internal.mesh.Mesh;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;

/** Writes a mesh with values as a compressed VTU file. The same input gives the same bytes. */
public final class VtuWriter {
    /** The point array of the solver's node numbers. */
    private static final String IDS = "node_id";

    /** Large enough to compress well, and small enough for a reader's buffer. */
    private static final int BLOCK = Limits.MEGABYTE;

    private final StringBuilder xml = new StringBuilder();

    private VtuWriter() {}

    /** Each array has a value for each cell or for each node. */
    public static byte[] write(Mesh mesh, boolean onCells, Map<String, float[]> arrays) {
        Mesh shown = mesh.cellCount() > 0 ? mesh : withVertices(mesh);
        VtuWriter writer = new VtuWriter();
        writer.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        writer.line(
                "<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt32\" compressor=\"vtkZLibDataCompressor\">");
        writer.line("<UnstructuredGrid>");
        writer.line("<Piece NumberOfPoints=\"" + shown.nodeCount() + "\" NumberOfCells=\"" + shown.cellCount() + "\">");
        writer.line("<Points>");
        byte[] points = new byte[Double.BYTES * shown.points().length];
        buffer(points).asDoubleBuffer().put(shown.points());
        writer.array("Float64", "Points", " NumberOfComponents=\"3\"", points);
        writer.line("</Points>");
        writer.cells(shown);
        writer.data("PointData", onCells ? Map.of() : arrays, shown.nodeCount(), shown.ids());
        writer.data("CellData", onCells ? arrays : Map.of(), shown.cellCount(), new int[0]);
        writer.line("</Piece>\n</UnstructuredGrid>\n</VTKFile>");
        return writer.xml.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** ParaView draws only cells. */
    private static Mesh withVertices(Mesh cloud) {
        byte[] types = new byte[cloud.nodeCount()];
        Arrays.fill(types, (byte) CellType.VERTEX.code());
        return new Mesh(
                cloud.points(), cloud.ids(), types, IntArrays.upTo(types.length + 1), IntArrays.upTo(types.length));
    }

    /** Polyhedra have the layout from before VTK 9.4, which all versions read. */
    private void cells(Mesh mesh) {
        IntStream.Builder nodes = IntStream.builder();
        IntStream.Builder faces = IntStream.builder();
        int[] ends = new int[mesh.cellCount()];
        int[] faceEnds = new int[mesh.cellCount()];
        int faceEnd = 0;
        for (int cell = 0; cell < ends.length; cell++) {
            int[] own = mesh.nodes(cell);
            Arrays.stream(own).forEach(nodes);
            ends[cell] = (cell == 0 ? 0 : ends[cell - 1]) + own.length;
            faceEnds[cell] = -1;
            if (mesh.type(cell) == CellType.POLYHEDRON) {
                int[] stream = mesh.entries(cell);
                Arrays.stream(stream).forEach(faces);
                faceEnd += stream.length;
                faceEnds[cell] = faceEnd;
            }
        }
        line("<Cells>");
        ints("connectivity", nodes.build().toArray());
        ints("offsets", ends);
        array("UInt8", "types", "", mesh.types());
        if (faceEnd > 0) {
            ints("faces", faces.build().toArray());
            ints("faceoffsets", faceEnds);
        }
        line("</Cells>");
    }

    private void data(String section, Map<String, float[]> arrays, int count, int[] ids) {
        // ParaView colours by the array that is marked as the scalars.
        line("<" + section
                + arrays.keySet().stream()
                        .findFirst()
                        .map(name -> " Scalars=\"" + escaped(name) + "\"")
                        .orElse("") + ">");
        arrays.forEach((name, values) -> {
            if (values.length != count) {
                throw new IllegalArgumentException(name + " has " + values.length + " values, and not " + count);
            }
            byte[] bytes = new byte[Float.BYTES * count];
            buffer(bytes).asFloatBuffer().put(values);
            array("Float32", name, "", bytes);
        });
        if (ids.length > 0 && !arrays.containsKey(IDS)) {
            ints(IDS, ids);
        }
        line("</" + section + ">");
    }

    private void ints(String name, int[] values) {
        byte[] bytes = new byte[Integer.BYTES * values.length];
        buffer(bytes).asIntBuffer().put(values);
        array("Int32", name, "", bytes);
    }

    private void array(String type, String name, String attributes, byte[] data) {
        int blocks = (data.length + BLOCK - 1) / BLOCK;
        byte[] header = new byte[Integer.BYTES * (3 + blocks)];
        ByteBuffer sizes = buffer(header).putInt(blocks).putInt(BLOCK).putInt(data.length % BLOCK);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (int start = 0; start < data.length; start += BLOCK) {
            int before = packed.size();
            try (DeflaterOutputStream stream = new DeflaterOutputStream(packed)) {
                stream.write(data, start, Math.min(BLOCK, data.length - start));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            sizes.putInt(packed.size() - before);
        }
        line("<DataArray type=\"" + type + "\" Name=\"" + escaped(name) + "\"" + attributes + " format=\"binary\">");
        // VTK decodes the header on its own.
        line(Base64.getEncoder().encodeToString(header) + Base64.getEncoder().encodeToString(packed.toByteArray()));
        line("</DataArray>");
    }

    private static ByteBuffer buffer(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private void line(String text) {
        xml.append(text).append('\n');
    }

    /** XML has no way to write most control characters, so those are spelled out, as U+0007. Names then stay distinct. */
    private static String escaped(String name) {
        StringBuilder text = new StringBuilder();
        name.codePoints().forEach(c -> {
            if ("<>&\"'\t\n\r".indexOf(c) >= 0) {
                text.append("&#").append(c).append(';');
            } else if (Character.isISOControl(c)
                    || Character.getType(c) == Character.SURROGATE
                    || c == 0xFFFE
                    || c == 0xFFFF) {
                text.append(String.format(Locale.ROOT, "U+%04X", c));
            } else {
                text.appendCodePoint(c);
            }
        });
        return text.toString();
    }
}
