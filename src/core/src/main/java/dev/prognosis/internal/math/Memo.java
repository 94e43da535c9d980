package dev.prognosis.internal.math;

import java.util.List;
import java.util.function.Supplier;

/** Keeps the costly parts of an analysis for a later one of the same runs and settings. Any thread may call it. */
public interface Memo {
    Memo NONE = new Memo() {
        @Override
        public <T extends Record> T of(Class<T> type, List<?> key, Supplier<T> work) {
            return work.get();
        }
    };

    /** What the work gives or gave. The key holds all else that it depends on, as numbers, text, arrays, lists and records. */
    <T extends Record> T of(Class<T> type, List<?> key, Supplier<T> work);
}
