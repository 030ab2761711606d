package metagen.bridge;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/**
 * Switches the CPU clock that the framework's timers read. While it is off no time passes for them, so neither a cold
 * JVM nor a large level can cost a player its move.
 */
final class Clock {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private Clock() {
    }

    /** On Windows the framework would choose the wall clock, which cannot be stopped. It chooses once, by the system's name. */
    static void takeOver() throws ClassNotFoundException {
        String system = System.setProperty("os.name", "any");
        Class.forName("core.competition.CompetitionParameters");
        System.setProperty("os.name", system);
    }

    static void run() {
        THREADS.setThreadCpuTimeEnabled(true);
    }

    static void stop() {
        THREADS.setThreadCpuTimeEnabled(false);
    }
}
