package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.pipeline.Product;
import dev.prognosis.internal.pipeline.StudyFolder;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A folder with studies, laid out as the Maven plugin expects. */
record Project(Path folder) {
    private static final String POM = """
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <modelVersion>4.0.0</modelVersion>
              <groupId>com.example</groupId>
              <artifactId>%s</artifactId>
              <version>1.0</version>
              <packaging>pom</packaging>
              <build>
                <plugins>
                  <plugin>
                    <groupId>dev.prognosis</groupId>
                    <artifactId>prognosis-maven-plugin</artifactId>
                    <version>%s</version>
                    <executions>
                      <execution>
                        <goals><goal>analyze</goal></goals>
                      </execution>
                    </executions>
                  </plugin>
                </plugins>
              </build>
            </project>
            """;

    private static final Path USUAL = Path.of("src", "studies");

    /** The project that a study or table belongs to: the one above src/studies, or else the file's own folder. */
    static Project around(Path file) {
        Path folder = file.toAbsolutePath().normalize().resolveSibling("");
        for (Path above = folder; above != null; above = above.getParent()) {
            if (above.endsWith(USUAL)) {
                return new Project(above.resolve("../..").normalize());
            }
        }
        return new Project(folder);
    }

    /** Those in src/studies, and then any in the folder itself. */
    List<Path> studies() {
        return Stream.concat(StudyFolder.list(folder.resolve(USUAL)).stream(), StudyFolder.list(folder).stream())
                .toList();
    }

    Path newStudy(String name) {
        return folder.resolve(USUAL).resolve(name + ".yaml");
    }

    Path results(Path study) {
        return folder.resolve(Path.of("target", "prognosis", StudyFolder.name(study)));
    }

    Path pom() {
        return folder.resolve("pom.xml");
    }

    /** Leaves a pom that is there as it is. */
    void writePom(String name) {
        if (!Files.exists(pom())) {
            String artifact = name.replaceAll("[^A-Za-z0-9_]+", " ").strip().replace(' ', '-');
            AtomicFiles.write(pom(), POM.formatted(artifact.isEmpty() ? "studies" : artifact, Product.version()));
        }
    }
}
