import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Prints the vibration level at each frequency of a CalculiX steady-state analysis: the amplitude of the vertical
 * velocity, in dB re 1 nm/s.
 *
 * <p>Usage: java Levels.java panel.dat
 */
public class Levels {
    private static final double REFERENCE_VELOCITY = 1e-6; // in mm/s

    /** CalculiX prints the real part of a displacement and then its imaginary part, with the frequency as the time. */
    private static final Pattern PART =
            Pattern.compile("displacements .* time\\s+(\\S+)\\s+\\d+\\s+\\S+\\s+\\S+\\s+(\\S+)");

    public static void main(String[] args) throws Exception {
        Matcher part = PART.matcher(Files.readString(Path.of(args[0])));
        while (part.find()) {
            double frequency = Double.parseDouble(part.group(1));
            double real = Double.parseDouble(part.group(2));
            if (!part.find()) {
                throw new IllegalStateException(args[0] + " ends before an imaginary part");
            }
            double velocity = 2 * Math.PI * frequency * Math.hypot(real, Double.parseDouble(part.group(2)));
            System.out.printf(
                    Locale.ROOT, "level at %.3f Hz: %.4f%n", frequency, 20 * Math.log10(velocity / REFERENCE_VELOCITY));
        }
    }
}
