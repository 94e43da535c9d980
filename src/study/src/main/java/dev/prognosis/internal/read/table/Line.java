package dev.prognosis.internal.read.table;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The cells of one line of a file or one row of a sheet. They share one string, so that millions fit in the heap. */
final class Line {
    private static final Spelling[] SPELLINGS = Spelling.values();

    private final int number;
    private final boolean comment;
    private final String packed;
    private final int[] ends;
    private final byte[] spellings;

    /** {@code typed} holds the cells that a workbook stores as numbers. A comment's cells are without its mark. */
    Line(int number, boolean comment, List<String> cells, BitSet typed) {
        this.number = number;
        this.comment = comment;
        this.ends = new int[cells.size()];
        this.spellings = new byte[cells.size()];
        StringBuilder text = new StringBuilder();
        for (int j = 0; j < ends.length; j++) {
            ends[j] = text.append(cells.get(j)).length();
            spellings[j] = code(typed.get(j) ? Spelling.TYPED : Spelling.of(cells.get(j)));
        }
        this.packed = text.toString();
    }

    Line(int number, boolean comment, List<String> cells) {
        this(number, comment, cells, new BitSet());
    }

    @SuppressWarnings("EnumOrdinal") // The code lives only in memory.
    private static byte code(Spelling spelling) {
        return (byte) spelling.ordinal();
    }

    /** The same line with other cells. Those that were stored as numbers, here or in {@code typed}, stay numbers. */
    Line with(List<String> cells, BitSet typed) {
        IntStream.range(0, width())
                .filter(j -> spelling(j) == Spelling.TYPED && cell(j).equals(cells.get(j)))
                .forEach(typed::set);
        return new Line(number, comment, cells, typed);
    }

    int number() {
        return number;
    }

    boolean comment() {
        return comment;
    }

    int width() {
        return ends.length;
    }

    /** The width without the empty cells at the end. */
    int filledWidth() {
        int width = ends.length;
        while (width > 0 && spelling(width - 1) == Spelling.EMPTY) {
            width--;
        }
        return width;
    }

    /** Empty beyond the line's end. */
    String cell(int column) {
        return column < 0 || column >= ends.length
                ? ""
                : packed.substring(column == 0 ? 0 : ends[column - 1], ends[column]);
    }

    List<String> cells() {
        return IntStream.range(0, ends.length).mapToObj(this::cell).toList();
    }

    Spelling spelling(int column) {
        return column < 0 || column >= ends.length ? Spelling.EMPTY : SPELLINGS[spellings[column]];
    }

    int numbers() {
        int count = 0;
        for (byte code : spellings) {
            count += SPELLINGS[code].number() ? 1 : 0;
        }
        return count;
    }

    int words() {
        int count = 0;
        for (byte code : spellings) {
            count += SPELLINGS[code] == Spelling.WORD ? 1 : 0;
        }
        return count;
    }

    String firstFilled() {
        for (int j = 0; j < ends.length; j++) {
            if (spelling(j) != Spelling.EMPTY) {
                return cell(j);
            }
        }
        return "";
    }
}
