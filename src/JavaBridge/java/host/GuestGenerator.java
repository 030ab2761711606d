package metagen.bridge;

import core.competition.CompetitionParameters;
import core.game.Game;
import core.game.GameDescription;
import core.generator.AbstractLevelGenerator;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Map;
import java.util.StringJoiner;
import tools.ElapsedCpuTimer;

/** Runs a Java level generator of the user's. */
final class GuestGenerator {
    private GuestGenerator() {
    }

    static Constructor<? extends AbstractLevelGenerator> find(String name) {
        return Guest.find(name, AbstractLevelGenerator.class, GameDescription.class);
    }

    /** The level, and the generator's own mapping, which is empty if it uses the game's. */
    static Object[] generate(Game game, String name, long millis) {
        ElapsedCpuTimer timer = new WallTimer(System.nanoTime(), millis);
        GameDescription description = new GameDescription(game);
        AbstractLevelGenerator generator = Guest.create(find(name), description, CompetitionParameters.LEVEL_INITIALIZATION_TIME);
        try {
            String level = generator.generateLevel(description, timer);
            return new Object[] {level == null ? "" : level, lines(generator.getLevelMapping())};
        } catch (RuntimeException | LinkageError | StackOverflowError problem) {
            throw new Failure(name + " threw " + Failure.describe(problem));
        }
    }

    private static String lines(Map<Character, ArrayList<String>> mapping) {
        StringJoiner lines = new StringJoiner("\n");
        if (mapping != null) {
            mapping.forEach((symbol, sprites) -> lines.add(symbol + " " + String.join(" ", sprites)));
        }
        return lines.toString();
    }

    /** Our generators' budgets are wall-clock time, so a baseline's has to be. */
    private static final class WallTimer extends ElapsedCpuTimer {
        private final long start;
        private final long millis;

        WallTimer(long start, long millis) {
            this.start = start;
            this.millis = millis;
            setMaxTimeMillis(millis);
        }

        @Override
        public long elapsed() {
            return System.nanoTime() - start;
        }

        @Override
        public ElapsedCpuTimer copy() {
            return new WallTimer(start, millis);
        }
    }
}
