package dev.prognosis.internal.run.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.study.StudyReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StarterTest {
    @TempDir
    Path folder;

    @Test
    void theWrittenStudyReadsItsTableWhateverTheNames() throws IOException {
        Path table = Files.writeString(
                folder.resolve("my runs #1.csv"),
                "run,h [N/mm^2],\"a: {b}, #c\",null,alloy,v,w\n1,1.5,2.5,3,steel,4,5\n2,2.5,1.5,5,tin,,\n3,3.5,7.5,4,steel,6,8\n4,4.5,0.5,9,tin,9,7\n");
        Path study = folder.resolve("src/studies/first.yaml");

        List<String> warnings = Starter.write(table, List.of(), study);
        Dataset dataset = Dataset.load(StudyReader.read(study));

        assertThat(warnings).first().asString().contains("`v`, `w` for the responses");
        assertThat(dataset.runs().space().inputs())
                .extracting(Input::name)
                .containsExactly("h", "a: {b}, #c", "null", "alloy");
        assertThat(study).content().contains("h: {unit: \"N/mm^2\"}  # 1.5 to 4.5");
        assertThat(study.resolveSibling(Starter.SCHEMA)).exists();
        assertThatThrownBy(() -> Starter.write(table, List.of("w"), study)).hasMessageContaining("this file exists");
    }
}
