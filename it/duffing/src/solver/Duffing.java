/**
 * Integrates u'' + c u' + u + k u^3 = F cos(w t) in time and prints the steady amplitude.
 *
 * <p>The excitation is swept slowly up to w, as on a shaker. The oscillator then follows its upper branch for as long
 * as that exists, and falls to the lower one beyond it.
 *
 * <p>Usage: java Duffing.java w F c k
 */
public record Duffing(double force, double damping, double hardening) {
    private static final double FIRST_FREQUENCY = 0.8;
    private static final int SWEEP_CYCLES = 1500;
    private static final int SETTLING_CYCLES = 500;
    private static final int STEPS_PER_CYCLE = 200;
    private static final double PHASE_STEP = 2 * Math.PI / STEPS_PER_CYCLE;

    private record State(double position, double velocity) {
        State plus(double time, State rate) {
            return new State(position + time * rate.position, velocity + time * rate.velocity);
        }
    }

    public static void main(String[] args) {
        Duffing oscillator =
                new Duffing(Double.parseDouble(args[1]), Double.parseDouble(args[2]), Double.parseDouble(args[3]));
        System.out.println("amplitude " + (float) oscillator.amplitude(Double.parseDouble(args[0])));
    }

    private double amplitude(double lastFrequency) {
        State state = new State(0, 0);
        double amplitude = 0;
        for (int cycle = 0; cycle < SWEEP_CYCLES + SETTLING_CYCLES; cycle++) {
            double swept = Math.min(1, cycle / (double) SWEEP_CYCLES);
            double frequency = FIRST_FREQUENCY + swept * (lastFrequency - FIRST_FREQUENCY);
            amplitude = 0;
            for (int step = 0; step < STEPS_PER_CYCLE; step++) {
                state = rungeKutta(state, step * PHASE_STEP, PHASE_STEP / frequency);
                amplitude = Math.max(amplitude, Math.abs(state.position));
            }
        }
        return amplitude;
    }

    private State rungeKutta(State state, double phase, double time) {
        State a = rate(state, phase);
        State b = rate(state.plus(time / 2, a), phase + PHASE_STEP / 2);
        State c = rate(state.plus(time / 2, b), phase + PHASE_STEP / 2);
        State d = rate(state.plus(time, c), phase + PHASE_STEP);
        return state.plus(time / 6, a).plus(time / 3, b).plus(time / 3, c).plus(time / 6, d);
    }

    private State rate(State state, double phase) {
        double u = state.position;
        return new State(
                state.velocity, force * Math.cos(phase) - damping * state.velocity - u - hardening * u * u * u);
    }
}
