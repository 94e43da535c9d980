package dev.prognosis.internal.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.prognosis.internal.analysis.Analysis;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.prognosis");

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
    void theCoreKnowsNoFiles() {
        noClasses()
                .that(module("core"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.nio.file..")
                .check(CLASSES);
    }

    @Test
    void gatesAndReportsWorkFromResultsAlone() {
        noClasses()
                .that()
                .resideInAnyPackage("..internal.report", "..internal.chart", "..internal.judge..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.equivalentTo(Analysis.class)
                        .or(JavaClass.Predicates.resideInAPackage("..internal.pipeline")))
                .check(CLASSES);
    }

    @Test
    void theApiShowsNoInternalType() {
        assertThat(CLASSES.that(JavaClass.Predicates.resideInAPackage("dev.prognosis.api")).stream()
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                        .map(JavaClass::getName))
                .isNotEmpty()
                .noneMatch(name -> name.contains(".internal."));
    }
}
