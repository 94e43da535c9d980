package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** One call of the command line within this process. */
record Call(int status, String out, String err) {
    static Call of(Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new PrintStream(out, true, StandardCharsets.UTF_8), new PrintStream(err, true, StandardCharsets.UTF_8));
        int status = Main.run(Arrays.stream(words).map(String::valueOf).toList(), terminal).code;
        return new Call(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    static Call succeeding(Object... words) {
        Call call = of(words);
        assertThat(call.status()).as(call.err()).isZero();
        return call;
    }

    /** The numbers under a heading of a CSV text that has no quotes. */
    static double[] column(String csv, String heading) {
        int position =
                List.of(csv.lines().findFirst().orElseThrow().split(",", -1)).indexOf(heading);
        return csv.lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[position]))
                .toArray();
    }
}
