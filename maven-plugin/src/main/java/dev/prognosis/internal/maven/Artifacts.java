package dev.prognosis.internal.maven;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.judge.baseline.BaselineSource;
import dev.prognosis.internal.pipeline.OutputFolder;
import dev.prognosis.internal.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.MavenProjectHelper;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** A study's files as artifacts: attached to this build, and fetched from an earlier release. */
record Artifacts(RepositorySystem repositories, MavenSession session, MavenProject project)
        implements BaselineSource.Resolver {
    static void attach(MavenProjectHelper helper, MavenProject project, List<Pipeline.Done> studies) {
        Map<String, String> seen = new HashMap<>();
        for (Pipeline.Done done : studies) {
            String study = String.valueOf(done.folder().getFileName());
            String twin = seen.put(classifier(study, ""), study);
            if (twin != null) {
                throw new BadInputException("The studies " + Wording.quoted(twin) + " and " + Wording.quoted(study)
                        + " would give their artifacts the same name. Rename one.");
            }
            helper.attachArtifact(
                    project,
                    "html",
                    classifier(study, "report"),
                    done.folder().resolve(OutputFolder.HTML).toFile());
            helper.attachArtifact(
                    project,
                    "pdf",
                    classifier(study, "report"),
                    done.folder().resolve(OutputFolder.PDF).toFile());
            helper.attachArtifact(
                    project,
                    "json",
                    classifier(study, "results"),
                    done.folder().resolve(StoredFiles.RESULTS).toFile());
            helper.attachArtifact(
                    project,
                    "json",
                    classifier(study, "model"),
                    done.folder().resolve(StoredFiles.MODEL).toFile());
            done.results().allFields().values().stream()
                    .map(field -> done.folder().resolve(field.details().file()))
                    .forEach(file -> helper.attachArtifact(
                            project,
                            "vtu",
                            classifier(study, String.valueOf(file.getFileName()).replace(".vtu", "")),
                            file.toFile()));
        }
    }

    @Override
    public Path resolve(BaselineSource.Release release, String study) {
        Artifact artifact = new DefaultArtifact(
                release.groupId(), release.artifactId(), classifier(study, "results"), "json", release.version());
        try {
            ArtifactRequest request = new ArtifactRequest(artifact, project.getRemoteProjectRepositories(), null);
            return repositories
                    .resolveArtifact(session.getRepositorySession(), request)
                    .getArtifact()
                    .getFile()
                    .toPath();
        } catch (ArtifactResolutionException e) {
            throw new BadInputException("The baseline " + artifact
                    + " cannot be fetched. Check that this release had a study " + Wording.quoted(study)
                    + ", and that the pom names its repository. Maven says: " + e.getMessage());
        }
    }

    private static String classifier(String study, String kind) {
        return study.replaceAll("[^\\p{L}\\p{N}._-]", "-") + "-" + kind;
    }
}
