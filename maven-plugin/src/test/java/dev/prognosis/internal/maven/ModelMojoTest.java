package dev.prognosis.internal.maven;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelMojoTest {
    @Test
    void aModelWhoseListsDoNotFitFailsTheBuild(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("model.json"), """
                {"format": 1, "inputs": [{"name": "x", "unit": "", "levels": [], "min": 0, "max": 1}],
                 "responses": {"y": {"unit": "", "metamodel": "none", "cop": 0, "floor": 0, "multiplier": 0,
                   "predictor": {"form": "polynomial", "bases": [], "terms": [[]], "coefficients": [1, 2]}}}}
                """);
        PredictMojo predict = new PredictMojo();
        predict.points =
                Files.writeString(folder.resolve("points.csv"), "x\n0.5\n").toFile();
        ExportMojo export = new ExportMojo();
        export.language = "c";

        for (ModelMojo goal : List.of(predict, export)) {
            goal.project = new MavenProject();
            goal.project.setFile(folder.resolve("pom.xml").toFile());
            goal.model = model.toFile();
            assertThatThrownBy(goal::execute)
                    .isInstanceOf(MojoFailureException.class)
                    .hasMessageContainingAll(
                            "model.json", "`responses.y.predictor.coefficients` has 2 entries and needs 1");
        }
    }
}
