package dev.prognosis.internal.math;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Independent pieces of work whose results keep their order, so that no result depends on the number of threads. */
public final class Parallel {
    /** A thread that waits for another's piece is replaced, or its core would idle while that piece divides further. */
    private static final int SPARE = 4;

    /** So many points take a metamodel far longer than it takes to hand them to a thread. */
    private static final int STRETCH = 512;

    private Parallel() {}

    /** Runs the work such that every {@link #map} within it shares this many threads. */
    public static <T> T using(int threads, Supplier<T> work) {
        ForkJoinPool pool = new ForkJoinPool(
                threads,
                ForkJoinPool.defaultForkJoinWorkerThreadFactory,
                null,
                false,
                0,
                threads * SPARE,
                threads,
                full -> true,
                1,
                TimeUnit.MINUTES);
        try {
            return pool.invoke(ForkJoinTask.adapt(work::get));
        } finally {
            pool.shutdownNow();
        }
    }

    /** The same on all cores, unless the caller is already within {@link #using}. */
    public static <T> T onAllCores(Supplier<T> work) {
        return ForkJoinTask.inForkJoinPool()
                ? work.get()
                : using(Runtime.getRuntime().availableProcessors(), work);
    }

    /** A function of points that come as one array an input, taken in stretches. Its values come point after point. */
    public static double[] byStretch(double[][] columns, Function<double[][], double[]> function) {
        int count = columns[0].length;
        if (count <= STRETCH) {
            return function.apply(columns);
        }
        List<double[]> parts = map(
                (count + STRETCH - 1) / STRETCH,
                k -> function.apply(Matrices.slice(columns, k * STRETCH, Math.min(count, (k + 1) * STRETCH))));
        double[] values =
                new double[parts.stream().mapToInt(part -> part.length).sum()];
        for (int k = 0; k < parts.size(); k++) {
            System.arraycopy(parts.get(k), 0, values, k * parts.get(0).length, parts.get(k).length);
        }
        return values;
    }

    /** Outside {@link #using}, the pieces run one after the other. */
    public static <T> List<T> map(int count, IntFunction<T> piece) {
        List<T> results = new ArrayList<>(count);
        if (!ForkJoinTask.inForkJoinPool()) {
            for (int i = 0; i < count; i++) {
                results.add(piece.apply(i));
            }
            return results;
        }
        List<ForkJoinTask<T>> tasks = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            int index = i;
            tasks.add(ForkJoinTask.adapt(() -> piece.apply(index)));
        }
        ForkJoinTask.invokeAll(tasks).forEach(task -> results.add(task.join()));
        return results;
    }
}
