package metagen.bridge;

import core.game.StateObservation;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.function.LongSupplier;
import ontology.Types.ACTIONS;

/** The workload of RolloutSpeed.cs on the framework's forward model. */
final class Rollouts {
    private static final int DEPTH = 10;
    private static final long FIRST_WARM_UP_MILLIS = 3_000;
    private static final long WARM_UP_PASS_MILLIS = 250;
    private static final long MOST_EXTRA_WARM_UP_MILLIS = 3_000;

    private static boolean cold = true;

    private final StateObservation root;
    private final ACTIONS[] actions;
    private final Random random;

    private Rollouts(StateObservation root, int seed) {
        this.root = root;
        actions = root.getAvailableActions(true).toArray(new ACTIONS[0]);
        random = new Random(seed);
    }

    static double stepsPerSecond(StateObservation root, int seed, long millis) {
        Rollouts rollouts = new Rollouts(root, seed);
        rollouts.warmUp(millis);
        return rollouts.pass(millis, System::nanoTime);
    }

    /**
     * A cold JVM would flatter our engine. So each game runs until it gains no more speed and the compiler is nearly
     * idle, and the first for several seconds before that. It is counted in CPU time, which a busy machine cannot cut short.
     */
    private void warmUp(long millis) {
        LongSupplier cpu = ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime;
        pass(cold ? FIRST_WARM_UP_MILLIS : 0, cpu);
        cold = false;
        double best = 0;
        for (long spent = 0; spent < millis + MOST_EXTRA_WARM_UP_MILLIS; spent += WARM_UP_PASS_MILLIS) {
            long compiled = compilerMillis();
            double rate = pass(WARM_UP_PASS_MILLIS, cpu);
            if (spent + WARM_UP_PASS_MILLIS >= millis && rate < 1.2 * best && 4 * (compilerMillis() - compiled) < WARM_UP_PASS_MILLIS) {
                return;
            }
            best = Math.max(best, rate);
        }
    }

    private static long compilerMillis() {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        return compiler != null && compiler.isCompilationTimeMonitoringSupported() ? compiler.getTotalCompilationTime() : 0;
    }

    private double pass(long millis, LongSupplier nanoseconds) {
        long start = nanoseconds.getAsLong();
        long steps = 0;
        double seconds;
        do {
            steps += rollout();
            seconds = (nanoseconds.getAsLong() - start) * 1e-9;
        } while (seconds * 1000 < millis);
        return steps / seconds;
    }

    private int rollout() {
        StateObservation state = root.copy();
        int depth = 0;
        while (depth < DEPTH && !state.isGameOver()) {
            state.advance(actions[random.nextInt(actions.length)]);
            depth++;
        }
        return depth;
    }
}
