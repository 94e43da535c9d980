package dev.prognosis.internal.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.surrogate.modal.ModalSearch;
import dev.prognosis.internal.surrogate.model.Trainers;
import dev.prognosis.internal.surrogate.search.Search;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.prognosis");

    private static final Path PAGE = Path.of("../../docs/architecture.md");
    private static final String INTERNAL = "dev.prognosis.internal.";

    private static DescribedPredicate<JavaClass> module(String name) {
        return DescribedPredicate.describe(
                "in " + name,
                type -> type.getPackageName().startsWith("dev.prognosis")
                        && type.getSource()
                                .map(source -> source.getUri().toString())
                                .orElse("")
                                .matches(".*(/" + name + "/target/|/prognosis-" + name + "-\\d).*"));
    }

    @Test
    void dependenciesPointFromTheFrontEndsToTheCore() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("cli")
                .definedBy(module("cli"))
                .layer("report")
                .definedBy(module("report"))
                .layer("study")
                .definedBy(module("study"))
                .layer("core")
                .definedBy(module("core"))
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("report")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("study")
                .mayOnlyBeAccessedByLayers("cli", "report")
                .check(CLASSES);
    }

    @Test
    void thePackagesFormNoCycle() {
        slices().matching("dev.prognosis.internal.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void noFamilyKnowsAnotherOrTheSearch() {
        List<JavaClass> families = CLASSES.stream()
                .filter(type -> type.getPackageName().endsWith(".surrogate.family"))
                .toList();
        assertThat(families).hasSizeGreaterThan(10);
        for (JavaClass family : families) {
            String outer = family.getName().replaceFirst("\\$.*", "");
            assertThat(family.getDirectDependenciesFromSelf())
                    .extracting(dependency ->
                            dependency.getTargetClass().getBaseComponentType().getName())
                    .filteredOn(name -> name.matches(".*\\.surrogate\\.(family|search)\\.[A-Z].*"))
                    .allMatch(name -> name.startsWith(outer));
        }
    }

    @Test
    void eachPackageUsesOnlyThoseAboveItOnThePage() throws IOException {
        List<MatchResult> rows = Pattern.compile("(?m)^\\| `([a-z.]+)` \\| (core|study|report|cli) \\|")
                .matcher(Files.readString(PAGE))
                .results()
                .toList();
        ToIntFunction<JavaClass> rank = type -> IntStream.range(0, rows.size())
                .filter(k -> (type.getPackageName() + ".")
                        .startsWith(INTERNAL + rows.get(k).group(1) + "."))
                .findFirst()
                .orElse(-1);

        for (JavaClass type : CLASSES.that(resideInAPackage(INTERNAL + "."))) {
            int own = rank.applyAsInt(type);
            assertThat(own).as("the row of %s", type.getPackageName()).isNotNegative();
            assertThat(type).matches(module(rows.get(own).group(2)));
            assertThat(type.getDirectDependenciesFromSelf())
                    .filteredOn(dependency ->
                            rank.applyAsInt(dependency.getTargetClass().getBaseComponentType()) > own)
                    .isEmpty();
        }
    }

    @Test
    void everyClassAndMethodOnThePageExists() throws IOException {
        List<String> names = Pattern.compile("`([A-Z][a-z]\\w+(?:\\.[a-z]\\w+)?)`")
                .matcher(Files.readString(PAGE))
                .results()
                .map(name -> name.group(1))
                .filter(name -> !name.endsWith(".e4xmi"))
                .toList();
        List<Path> sources;
        try (Stream<Path> files = Files.walk(Path.of(".."))) {
            sources = files.filter(file -> file.toString().endsWith(".java")).toList();
        }

        assertThat(names).hasSizeGreaterThan(30);
        for (String name : names) {
            String[] parts = name.split("\\.", -1);
            assertThat(sources)
                    .filteredOn(file -> file.endsWith(parts[0] + ".java"))
                    .as(name)
                    .anySatisfy(file -> assertThat(file)
                            .content(StandardCharsets.UTF_8)
                            .contains(parts.length > 1 ? " " + parts[1] + "(" : parts[0]));
        }
    }

    @Test
    void theCoreKnowsNoFilesAndNoJson() {
        noClasses()
                .that(module("core"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "com.fasterxml..")
                .check(CLASSES);
    }

    @Test
    void theCoreWritesNoSentence() throws IOException {
        // A text that ends in a full stop, or has one between two words.
        Pattern sentence = Pattern.compile("\"[^\"\\n]*[a-z`%)]\\.( [A-Z][^\"\\n]*| )?\"|\"\\. ?\"");
        try (Stream<Path> files = Files.walk(Path.of("../core/src/main/java"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSizeGreaterThan(100)
                    .allSatisfy(file ->
                            assertThat(file).content(StandardCharsets.UTF_8).doesNotContainPattern(sentence));
        }
    }

    @Test
    void theFormatGatesAndReportsUseNothingThatFitsOrAnalyses() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..internal.format", "..internal.judge.gate", "..internal.chart", "..internal.report")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..internal.validation",
                        "..internal.analysis..",
                        "..internal.adaptive..",
                        "..surrogate.search",
                        "..surrogate.family..")
                .check(CLASSES);
    }

    @Test
    void onlyTrainersChoosesATrainerAndOnlyFittingAndTheTestOfChangeAskForOne() {
        assertThat(callers(CLASSES.get(ModalSearch.class).getConstructorCallsToSelf().stream()))
                .containsOnly("Trainers");
        assertThat(callers(CLASSES.get(Search.class).getConstructorCallsToSelf().stream()))
                .containsOnly("Trainers", "Search");
        assertThat(callers(CLASSES.get(Trainers.class).getMethodCallsToSelf().stream()
                        .filter(call -> call.getName().equals("of"))))
                .containsOnly("Fitting", "Fitter");
    }

    @Test
    void onlyThePipelineStartsAnAnalysis() {
        assertThat(callers(CLASSES.get(Analysis.class).getMethodCallsToSelf().stream()
                        .filter(call -> call.getName().equals("run"))))
                .containsOnly("Analysis", "Pipeline", "ArrayStudy");
    }

    private static List<String> callers(Stream<? extends JavaAccess<?>> calls) {
        return calls.map(call -> call.getOriginOwner().getSimpleName()).toList();
    }

    @Test
    void theApiShowsNoInternalType() {
        assertThat(CLASSES.that(resideInAPackage("dev.prognosis.api")).stream()
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                        .map(JavaClass::getName))
                .isNotEmpty()
                .noneMatch(name -> name.contains(".internal."));
    }
}
