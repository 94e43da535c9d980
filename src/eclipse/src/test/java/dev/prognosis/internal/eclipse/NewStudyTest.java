package dev.prognosis.internal.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.format.DataSummary;
import dev.prognosis.internal.pipeline.Product;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.run.campaign.Starter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewStudyTest {
    @TempDir
    Path folder;

    @Test
    void theUsersMarksOverruleWhatWasDetected() throws IOException {
        Path table = Files.writeString(
                folder.resolve("pipe.csv"),
                IntStream.range(0, 12)
                        .mapToObj(i -> (20 + i * 5 % 12) + ",T" + i + "," + i * i % 7 + "," + Math.sqrt(i) + ","
                                + Math.sin(i) + "\n")
                        .collect(Collectors.joining("", "ID,test,\"a: b\",drop,time\n", "")));
        TableMarks marks = new TableMarks(table);
        assertThat(List.of(marks.role(0), marks.role(4)))
                .containsExactly(DataSummary.Role.ID, DataSummary.Role.RESPONSE);
        List<DataSummary.Role> wanted = List.of(
                DataSummary.Role.INPUT,
                DataSummary.Role.ID,
                DataSummary.Role.INPUT,
                DataSummary.Role.RESPONSE,
                DataSummary.Role.IGNORED);
        IntStream.range(0, wanted.size()).forEach(column -> marks.mark(column, wanted.get(column)));

        Path file = new Project(folder).newStudy("pipe");
        Starter.write(marks.answers(true, OptionalDouble.of(0.8)), file);

        Dataset dataset = Dataset.load(StudyReader.read(file));
        assertThat(dataset.summary().columns())
                .extracting(DataSummary.ColumnUse::role)
                .isEqualTo(wanted);
        assertThat(dataset.ids()).startsWith("T0", "T1");
        assertThat(file).content().contains("\nsampling: {method: lhs}", "\n  - {minCop: 0.8}");
    }

    @Test
    void aPomIsWrittenOnlyWhereThereIsNone() {
        Project project = Project.around(folder.resolve("src/studies/data/runs.csv"));
        project.writePom("<a> & b");
        project.writePom("other");
        assertThat(folder.resolve("pom.xml"))
                .content()
                .contains("<artifactId>a-b</artifactId>", "<version>" + Product.version());
    }

    @Test
    void savingKeepsWindowsLineEndsAndNoticesAnotherProgramsEdit() throws IOException {
        Path path = Files.writeString(folder.resolve("s.yaml"), "name: Fläche\r\n", StandardCharsets.UTF_16);
        StudyFile file = StudyFile.read(path);
        StudyFile saved = file.write(file.text() + "seed: 2\n");
        assertThat(path).content(StandardCharsets.UTF_8).isEqualTo("name: Fläche\r\nseed: 2\r\n");
        assertThat(saved.changedOnDisk()).isFalse();
        assertThat(file.changedOnDisk()).isTrue();
    }
}
