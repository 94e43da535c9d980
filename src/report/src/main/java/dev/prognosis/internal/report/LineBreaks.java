package dev.prognosis.internal.report;

import com.openhtmltopdf.extend.FSTextBreaker;
import java.text.BreakIterator;

/** Lets a line end after a space, or after the marks that join the words of a long name or path. */
final class LineBreaks implements FSTextBreaker {
    private static final int LONGEST_WHOLE = 16;

    private String text = "";
    private int position;

    @Override
    public void setText(String newText) {
        text = newText;
        position = 0;
    }

    @Override
    public int next() {
        if (position >= text.length()) {
            return BreakIterator.DONE;
        }
        do {
            position++;
        } while (position < text.length() && !breaksBefore(position));
        return position;
    }

    private boolean breaksBefore(int index) {
        char before = text.charAt(index - 1);
        return before == ' '
                ? text.charAt(index) != ' '
                : "_-/".indexOf(before) >= 0 && Character.isLetter(text.charAt(index)) && inLongWord(index);
    }

    private boolean inLongWord(int index) {
        int end = text.indexOf(' ', index);
        return (end < 0 ? text.length() : end) - text.lastIndexOf(' ', index) - 1 > LONGEST_WHOLE;
    }
}
