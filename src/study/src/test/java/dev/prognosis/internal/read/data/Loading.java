package dev.prognosis.internal.read.data;

import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.read.study.Studies;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Loads datasets from text, as a user's files would hold it. */
final class Loading {
    private Loading() {}

    static Dataset table(Path folder, String text, String... responses) {
        return table(folder, text.getBytes(StandardCharsets.UTF_8), responses);
    }

    static Dataset table(Path folder, byte[] bytes, String... responses) {
        AtomicFiles.write(folder.resolve("runs.csv"), bytes);
        return Dataset.load(Studies.ofTable(folder.resolve("runs.csv"), List.of(responses), List.of()));
    }

    /** {@code files} alternates names and contents. */
    static Dataset study(Path folder, String yaml, String... files) {
        for (int k = 0; k < files.length; k += 2) {
            AtomicFiles.write(folder.resolve(files[k]), files[k + 1]);
        }
        AtomicFiles.write(folder.resolve("study.yaml"), yaml);
        return Dataset.load(StudyReader.read(folder.resolve("study.yaml")));
    }

    static List<String> inputs(Dataset dataset) {
        return dataset.runs().space().inputs().stream().map(Input::name).toList();
    }

    static double[] response(Dataset dataset) {
        return dataset.responses().get(0).numbers();
    }

    static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }
}
