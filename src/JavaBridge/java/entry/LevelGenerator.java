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
 * them to the search in runtime/, which runs as a child process.
 */
public class LevelGenerator extends AbstractLevelGenerator {
    private HashMap<Character, ArrayList<String>> ownMapping;

    public LevelGenerator(GameDescription description, ElapsedCpuTimer timer) {
    }

    @Override
    public String generateLevel(GameDescription description, ElapsedCpuTimer timer) {
        Allowance allowance = new Allowance(timer.remainingTimeMillis());
        Workbench bench = new Workbench(description);
        ownMapping = bench.mapping() == description.getLevelMapping() ? null : bench.mapping();

        Deque<String> bestFirst = new ConcurrentLinkedDeque<>();
        String trouble = null;
        try {
            Search.run(bench.rules(), allowance, bestFirst::push);
        } catch (Exception | LinkageError problem) {
            trouble = problem instanceof Search.Trouble ? problem.getMessage() : "the search could not run: " + problem;
        }

        String level = bestFirst.stream().filter(bench::accepts).findFirst().orElse(null);
        if (level == null) {
            warn((trouble == null ? "the search made no level that GVGAI accepts" : trouble) + "; returning a simple level made in Java");
            return bench.simpleLevel();
        }
        if (trouble != null) {
            warn(trouble + "; returning its last best level");
        }
        return level;
    }

    /** Null, which stands for the game's own, unless that has no character for the avatar. */
    @Override
    public HashMap<Character, ArrayList<String>> getLevelMapping() {
        return ownMapping;
    }

    static void warn(String message) {
        System.err.println("metagen: " + message + ".");
    }
}
