package dev.prognosis.internal.run.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.read.study.StudyInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnVariablesTest {
    private static final String SCRIPT = "#!/usr/bin/env bash\n";
    private static final String DICTIONARY = "FoamFile { object U; }\n";

    @TempDir
    Path folder;

    private String filled(String text) throws IOException {
        new TemplateFile(Files.writeString(folder.resolve("file"), text), List.of(StudyInput.named("speed")))
                .parse(Set.of("MESH"))
                .fill(new DesignPoint("1", new double[] {2}), folder.resolve("copy"));
        return Files.readString(folder.resolve("copy"));
    }

    private void assertKept(String text) throws IOException {
        assertThat(filled(text + "\n${speed}")).isEqualTo(text + "\n2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cd \"${0%/*}\" || exit",
                ". ${WM_PROJECT_DIR:?}/bin/tools/RunFunctions",
                "echo ${0##*/} ${1} ${10} ${1:-4} ${1#-} ${@} ${@:2} ${*} ${#} ${?} ${$} ${!1}",
                "echo ${cores:-4} ${cores-4} ${out:+-o} ${out:=a} ${out} ${name%.*} ${name//a/b} ${name^^} ${name:0:3}",
                "echo ${#list[@]} ${list[0]} ${list[$i]} ${!list[@]} ${#name}",
                "echo ${HOME} ${PWD##*/} ${SLURM_NTASKS} ${BASH_SOURCE[0]} ${MESH}",
                "echo ${scratch:-$HOME/tmp} ${scratch:-${TMPDIR}}",
                "for i in 1 2; do echo ${i}; done",
                "printf -v out %04d 1; (( n = 3 )); echo ${out} ${n}",
                "if true; then a=1 b=2; fi; case x in x) c=3;; esac; echo ${a} ${b} ${c}",
                "log=out.txt; export n=3; echo ${log} ${n} ${log:2}",
                "while read -r key value; do echo ${key} ${value}; done",
                "module load solver\n${SOLVER_ROOT}/bin/solve",
                "speed=1.5; echo ${speed%.*} ${speed:-1}"
            })
    void aScriptKeepsItsOwnVariables(String line) throws IOException {
        assertKept(SCRIPT + line);
    }

    @Test
    void aPlaceholderIsFilledWithinTheShellsDefault() throws IOException {
        assertThat(filled(SCRIPT + "u=${1:-${speed}} $${u}")).isEqualTo(SCRIPT + "u=${1:-2} ${u}");
    }

    /** The shell would put nothing, or a default, in their place. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "${sped}",
                "${sped:%8.3f}",
                "${sped:-1}",
                "echo ${sped} # was: sped=12",
                "awk -v sped=1; echo ${sped}",
                "echo ${sped}; cat <<END\nsped=2\nEND",
                ". ./env.sh; echo ${SPEED}",
                "${load}",
                "${load:8}",
                "${NO_SUCH_LOAD}",
                "load=${load}; echo ${load}",
                "${speed/2}",
                "${speed*2}",
                "${1/speed}",
                "${speed%8.3f}",
                "${speed:-1}",
                "${speed",
                "${}"
            })
    void aSlipInAScriptIsStillRefused(String line) {
        assertThatThrownBy(() -> filled(SCRIPT + line)).hasMessageContaining("file, line 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#include \"${FOAM_CASE}/system/common\"",
                "a ${/endTime}; b ${..master}; c ${:mesh.geometry}; d ${_plane}; e ${:$model};",
                "div ${_${FOAM_EXECUTABLE}}; x ${{ 2 * 3 }}; n ${CORES:-4};",
                "depth 0.1;\nthickness ${depth};"
            })
    void anOpenFoamDictionaryKeepsItsMacros(String line) throws IOException {
        assertKept(DICTIONARY + line);
    }

    @ParameterizedTest
    @ValueSource(strings = {"value uniform ${sped};", "depth ${depth};", "value ${speed/2};", "value ${};"})
    void aSlipInADictionaryIsStillRefused(String line) {
        assertThatThrownBy(() -> filled(DICTIONARY + line)).hasMessageContaining("file, line 2");
    }

    @Test
    void anyOtherFileKeepsOnlyWhatNothingButAShellWrites() throws IOException {
        assertKept("cd ${0%/*}; echo ${CORES:-4} ${list[@]}");
        for (String slip : List.of("${HOME}", "${1}", "${a-b}", "${sped%8.3f}")) {
            assertThatThrownBy(() -> filled(slip)).hasMessageContaining("there is no input");
        }
    }

    @Test
    void aVariableThatAPlaceholderOverridesIsNamed() {
        String script = "a=${a}; echo ${a}\nb=${b}; b=$((b * 2)); echo $b\nc=${c}; c=$((c * 2)); echo ${c}\n";

        assertThat(OwnVariables.shadowed(Path.of("x.sh"), script, List.of("a", "b", "c")))
                .containsExactly("c");
    }
}
