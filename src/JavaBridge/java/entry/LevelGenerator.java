package metagen.bridge;

import core.game.GameDescription;
import core.generator.AbstractLevelGenerator;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import tools.ElapsedCpuTimer;

/**
 * The GvgaiMetaGen entry for the GVGAI level generation competition. It reads the game's rules by reflection and hands
 * them to the search in runtime/, which runs as a child process. Where that fails or is forbidden, it makes a level in Java.
 */
public class LevelGenerator extends AbstractLevelGenerator {
    private HashMap<Character, ArrayList<String>> ownMapping;

    public LevelGenerator(GameDescription description, ElapsedCpuTimer timer) {
    }

    /** It never throws: GVGAI would not catch it, and the entry would have no level. */
    @Override
    public String generateLevel(GameDescription description, ElapsedCpuTimer timer) {
        try {
            Allowance allowance = new Allowance(timer.remainingTimeMillis());
            try (Workbench bench = new Workbench(description)) {
                ownMapping = bench.mapping() == description.getLevelMapping() ? null : bench.mapping();
                return generate(bench, allowance);
            }
        } catch (Throwable problem) {
            warn("no level could be made: " + problem + "; returning an avatar in a room");
            return "www\nwAw\nwww";
        }
    }

    /** Null, which stands for the game's own, unless that has no character for the avatar. */
    @Override
    public HashMap<Character, ArrayList<String>> getLevelMapping() {
        return ownMapping;
    }

    static void warn(String message) {
        System.err.println(Build.packageName() + ": " + message + ".");
    }

    private static String generate(Workbench bench, Allowance allowance) {
        Deque<String> bestFirst = new ConcurrentLinkedDeque<>();
        String trouble = null;
        try {
            Search.run(bench.rules(), allowance, bestFirst::push);
        } catch (Throwable problem) {
            trouble = problem instanceof Search.Trouble ? problem.getMessage() : "the search could not run: " + problem;
        }

        for (String level : bestFirst) {
            if (bench.start(level) != null) {
                if (trouble != null) {
                    warn(trouble + "; returning its last best level");
                }
                return level;
            }
        }

        Trial made = Fallback.search(bench, allowance);
        String verdict = made.winner == null ? "no agent has won" : "GVGAI's agent " + made.winner + " has won";
        warn((trouble == null ? "the search made no level that GVGAI accepts" : trouble) + "; returning a simple level made in Java, which " + verdict);
        return made.room.toString();
    }
}
