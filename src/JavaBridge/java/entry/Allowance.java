package metagen.bridge;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The time and the threads for one level. The framework's timer counts this thread's CPU time, which barely moves while
 * a child works. So it is read once, and then the time is kept by the wall clock.
 */
final class Allowance {
    /** What the search may need beyond its budget to finish a last test and report. */
    private static final long SLACK_MILLIS = 3_000;

    private static final Pattern DURATION = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)(ms|s|m|h|)");

    private final long start = System.nanoTime();
    private long search;
    private final long limit;

    Allowance(long remainingMillis) {
        long margin = Math.min(remainingMillis / 5, 2_000 + remainingMillis / 100);
        long usable = remainingMillis - margin;
        long budget = budget();
        search = Math.min(usable - Math.min(usable / 4, SLACK_MILLIS), budget - Math.min(budget / 10, SLACK_MILLIS));
        limit = Math.min(usable, search + SLACK_MILLIS);
    }

    /** The time from now that the search should take. */
    long searchMillis() {
        return search - elapsed();
    }

    /** The time from now after which it is stopped. */
    long limitMillis() {
        return limit - elapsed();
    }

    /** Shortens the search, if it would take longer from now. */
    void endWithin(long millis) {
        search = Math.min(search, elapsed() + millis);
    }

    int threads() {
        String text = Settings.variable("METAGEN_THREADS");
        if (text.matches("[1-9]\\d{0,2}")) {
            return Integer.parseInt(text);
        }
        ignore("METAGEN_THREADS", "a number from 1 to 999");
        return 1;
    }

    private long elapsed() {
        return (System.nanoTime() - start) / 1_000_000;
    }

    private static long budget() {
        Matcher duration = DURATION.matcher(Settings.variable("METAGEN_BUDGET").toLowerCase(Locale.ROOT));
        if (!duration.matches()) {
            ignore("METAGEN_BUDGET", "a duration such as 90s, 10m or 5h");
            return Long.MAX_VALUE;
        }
        String unit = duration.group(2);
        return (long) (Double.parseDouble(duration.group(1)) * (unit.equals("ms") ? 1 : unit.equals("m") ? 60_000 : unit.equals("h") ? 3_600_000 : 1_000));
    }

    private static void ignore(String name, String expected) {
        if (!Settings.variable(name).isEmpty()) {
            LevelGenerator.warn(name + " is ignored, as '" + Settings.variable(name) + "' is not " + expected);
        }
    }
}
