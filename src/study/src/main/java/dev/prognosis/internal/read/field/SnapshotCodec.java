package dev.prognosis.internal.read.field;

import dev.prognosis.internal.format.Packed;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Geometry;
import dev.prognosis.internal.mesh.Mesh;
import dev.prognosis.internal.read.mesh.Snapshot;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A snapshot as three blocks of bytes: its cells, its points and its values. Each is named by its checksum, so runs that share a
 * mesh keep it once. Values keep seven digits.
 */
public final class SnapshotCodec {
    /** A key is the names of the blocks. */
    public static final String KEY = "[0-9a-f]{24}( [0-9a-f]{24}){2}";

    /** Single precision serves coordinates up to so many times the size of the part; it then keeps five digits of that. */
    private static final double NEAR_ORIGIN = 100;

    private SnapshotCodec() {}

    public static List<byte[]> encode(Snapshot snapshot) {
        Mesh mesh = snapshot.mesh();
        List<byte[]> cells = new ArrayList<>(List.of(
                mesh.types(),
                Packed.whole(mesh.offsets()),
                Packed.whole(mesh.connectivity()),
                Packed.whole(mesh.ids())));
        new TreeMap<>(snapshot.parts())
                .forEach((label, members) -> cells.addAll(List.of(utf8(label), Packed.whole(members))));
        boolean near = Sample.max(Vectors.map(Geometry.bounds(mesh.points()), Math::abs))
                <= NEAR_ORIGIN * Geometry.extent(mesh.points());
        return List.of(
                joined(cells),
                near ? Packed.single(mesh.points()) : Packed.exact(mesh.points()),
                joined(List.of(
                        Packed.exact(new double[] {snapshot.onCells() ? 1 : 0, snapshot.time()}),
                        utf8(snapshot.unit()),
                        Packed.single(snapshot.values()))));
    }

    public static Snapshot decode(List<byte[]> blocks) {
        List<byte[]> cells = split(blocks.get(0));
        List<byte[]> values = split(blocks.get(2));
        Map<String, int[]> parts = new HashMap<>();
        for (int k = 4; k < cells.size(); k += 2) {
            parts.put(new String(cells.get(k), StandardCharsets.UTF_8), Packed.wholeValues(cells.get(k + 1)));
        }
        double[] head = Packed.values(values.get(0));
        return new Snapshot(
                new Mesh(
                        Packed.values(blocks.get(1)),
                        Packed.wholeValues(cells.get(3)),
                        cells.get(0),
                        Packed.wholeValues(cells.get(1)),
                        Packed.wholeValues(cells.get(2))),
                head[0] == 1,
                Packed.values(values.get(2)),
                head[1],
                new String(values.get(1), StandardCharsets.UTF_8),
                parts);
    }

    public static List<String> names(String key) {
        return List.of(key.split(" ", -1));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Each piece after its length. */
    private static byte[] joined(List<byte[]> pieces) {
        ByteBuffer all = ByteBuffer.allocate(
                pieces.stream().mapToInt(piece -> Integer.BYTES + piece.length).sum());
        pieces.forEach(piece -> all.putInt(piece.length).put(piece));
        return all.array();
    }

    private static List<byte[]> split(byte[] block) {
        List<byte[]> pieces = new ArrayList<>();
        for (ByteBuffer all = ByteBuffer.wrap(block); all.hasRemaining(); ) {
            byte[] piece = new byte[all.getInt()];
            all.get(piece);
            pieces.add(piece);
        }
        return pieces;
    }
}
