package dev.prognosis.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LetteringTest {
    @ParameterizedTest
    @ValueSource(doubles = {70, 92, 120})
    void longNamesThatDifferInTheMiddleStayApart(double room) {
        List<String> names = IntStream.range(0, 40)
                .mapToObj(k -> "thickness_of_member_" + (k / 2 + 1) + "_on_the_" + (k % 2 == 0 ? "left" : "right")
                        + "_side_of_the_rear_frame")
                .toList();

        assertThat(names)
                .map(name -> Lettering.PLAIN.fitted(name, room, names))
                .doesNotHaveDuplicates()
                .allMatch(form -> Lettering.PLAIN.width(form) <= room)
                .element(23)
                .asString()
                .contains("12", "right");
    }
}
