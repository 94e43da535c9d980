package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RelaunchTest {
    private static final List<String> WORDS = List.of("analyze", "a b.yaml");

    private static List<String> command(List<String> options, List<String> words, Map<String, String> environment) {
        List<String> arguments = Stream.of(options, List.of("-jar", "p.jar"), words)
                .flatMap(List::stream)
                .toList();
        return Relaunch.command("java", arguments, words, environment, 2);
    }

    @Test
    void aPlainAnalysisMovesOnce() {
        assertThat(command(List.of(), WORDS, Map.of()))
                .startsWith("java", "-XX:+UseSerialGC")
                .endsWith("-jar", "p.jar", "analyze", "a b.yaml");
        assertThat(command(List.of("-XX:+UseSerialGC", "-Xmn16m"), WORDS, Map.of()))
                .isEmpty();
    }

    @Test
    void theUsersOwnOptionsAndOtherVerbsStay() {
        assertThat(command(List.of(), WORDS, Map.of("JAVA_TOOL_OPTIONS", "-XX:+UseZGC")))
                .isEmpty();
        assertThat(command(List.of(), List.of("run", "a.yaml"), Map.of())).isEmpty();
    }

    @Test
    void argumentsThatMightNotSurviveStay() {
        assertThat(command(List.of(), List.of("analyze", "/dev/fd/63"), Map.of()))
                .isEmpty();
        assertThat(command(List.of(), List.of("analyze", "Träger.yaml"), Map.of()))
                .isEmpty();
        assertThat(Relaunch.command("java", List.of("-jar", "p.jar", "analyze", "a"), WORDS, Map.of(), 2))
                .isEmpty();
    }

    @Test
    void onlyAGateThatFailedInTheSecondJvmGivesStatusOne() {
        assertThat(Relaunch.status(101)).hasValue(1);
        assertThat(Relaunch.status(1)).isEmpty();
        assertThat(Relaunch.status(137)).hasValue(ExitStatus.OTHER_FAILURE.code);
    }
}
