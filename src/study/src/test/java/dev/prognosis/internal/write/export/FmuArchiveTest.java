package dev.prognosis.internal.write.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The names of an FMU's files, which need neither a compiler nor an importer. */
class FmuArchiveTest {
    private static final String ELF = "7f454c46 02010100 0000000000000000 0300 ";
    private static final String PE = "4d5a" + "00".repeat(58) + "40000000 50450000 ";

    private final List<String> warnings = new ArrayList<>();

    private Map<String, byte[]> binaries(String header) {
        byte[] library = HexFormat.of().parseHex(header.replace(" ", ""));
        return ModelExport.binaries(new Fmu("beam", GreekModel.MODEL), Optional.of(library), warnings);
    }

    @Test
    void anX86BinaryLiesInTheFolderOfItsPlatform() {
        assertThat(binaries(ELF + "3e00")).containsOnlyKeys("binaries/linux64/beam.so");
        assertThat(binaries(ELF + "0300")).containsOnlyKeys("binaries/linux32/beam.so");
        assertThat(binaries("cffaedfe 07000001")).containsOnlyKeys("binaries/darwin64/beam.dylib");
        assertThat(binaries(PE + "6486")).containsOnlyKeys("binaries/win64/beam.dll");
        assertThat(binaries(PE + "4c01")).containsOnlyKeys("binaries/win32/beam.dll");
        assertThat(warnings).isEmpty();
    }

    @Test
    void anArmBinaryIsLeftOutWithAWarning() {
        for (String header : List.of(ELF + "b700", ELF + "2800", "cffaedfe 0c000001", PE + "64aa", "")) {
            assertThat(binaries(header)).isEmpty();
        }
        assertThat(warnings).hasSize(5).allMatch(warning -> warning.contains("holds only its source"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            beam            | beam
            Träger (σ), v2  | Trager_sigma_v2
            3-point bending | study_3_point_bending
            ../aux          | study_aux
            ???             | study_
                            | prognosis
            """)
    void theIdentifierIsTheStudysName(@Nullable String study, String identifier) {
        Fmu unit = new Fmu(study, GreekModel.MODEL);
        assertThat(unit.identifier()).isEqualTo(identifier);
        assertThat(unit.source()).contains("#define FMI2_FUNCTION_PREFIX " + identifier + "_\n");
    }
}
