package metagen.bridge;

import core.competition.CompetitionParameters;
import core.game.GameDescription;
import java.util.Random;

/**
 * Makes a level with nothing but the framework's public API, by hill climbing. It draws small rooms, and rearranges the one in which
 * the framework's agents scored most, until they win one. Then it lets that room grow for as long as it stays won.
 */
final class Fallback {
    /** More time rarely finds a first win, and GVGAI offers an hour. */
    private static final long MOST_MILLIS = 300_000;
    private static final long GROWING_MILLIS = 20_000;

    /** Plays begin this short, in ticks. Each room that is not won lengthens them, for games whose win takes time. */
    private static final int FIRST_HORIZON = 80;
    private static final int HORIZON_STEP = 1;

    private Fallback() {
    }

    static Trial search(Workbench bench, Allowance allowance) {
        Random random = new Random();
        Tiles tiles = new Tiles(bench);
        int horizon = Math.max(FIRST_HORIZON, ticksToSurvive(bench.description));
        allowance.endWithin(MOST_MILLIS);
        Trial best = new Trial(Room.withEverything(tiles), bench, horizon, allowance);
        while (allowance.searchMillis() > 0 && !Thread.currentThread().isInterrupted()) {
            boolean isWon = best.verdict == Trial.Verdict.WON;
            if (isWon) {
                allowance.endWithin(GROWING_MILLIS);
            }
            Room room = isWon ? best.room.grown(random) : best.isPromising() && random.nextBoolean() ? best.room.rearranged(random) : Room.drawn(tiles, random);
            Trial next = new Trial(room, bench, horizon, allowance);
            if (next.isAsGoodAs(best)) {
                best = next;
            }
            if (!isWon && next.verdict == Trial.Verdict.NOT_WON) {
                horizon = Math.min(horizon + HORIZON_STEP, CompetitionParameters.MAX_TIMESTEPS);
            }
        }
        return best;
    }

    /** The ticks that a play needs to reach a time-out that wins; 0 if the game has none. */
    private static int ticksToSurvive(GameDescription description) {
        int ticks = 0;
        for (GameDescription.TerminationData ending : description.getTerminationConditions()) {
            if (String.valueOf(ending.type).startsWith("Timeout") && Boolean.parseBoolean(ending.win)) {
                ticks = Math.max(ticks, ending.limit + 2);
            }
        }
        return ticks;
    }
}
