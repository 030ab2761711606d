package metagen.bridge;

import core.competition.CompetitionParameters;
import core.game.Game;
import core.logging.Logger;
import core.termination.Termination;
import core.vgdl.VGDLFactory;
import core.vgdl.VGDLParser;
import core.vgdl.VGDLRegistry;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import tools.pathfinder.PathFinder;

/** Loads each game as a JVM that has seen no other would. */
final class Framework {
    private Framework() {
    }

    static Game parse(String text) throws IOException, ReflectiveOperationException {
        forgetEarlierGames();
        Game game = throughFile(text, path -> new VGDLParser().parseGame(path));
        if (game == null) {
            throw new Failure("GVGAI cannot read the game");
        }
        return game;
    }

    /** The mapping replaces the game's unless it is empty. Each of its lines is a character and its sprites. */
    static Game load(String text, String rows, String mapping, int seed) throws IOException, ReflectiveOperationException {
        Game game = parse(text);
        if (!mapping.isEmpty()) {
            HashMap<Character, ArrayList<String>> symbols = new HashMap<>();
            for (String line : mapping.split("\n")) {
                List<String> words = Arrays.asList(line.split(" "));
                symbols.put(line.charAt(0), new ArrayList<>(words.subList(1, words.size())));
            }
            game.setCharMapping(symbols);
        }

        // A level given as a string would get no path finder.
        return throughFile(rows, path -> {
            game.buildLevel(path, seed);
            return game;
        });
    }

    private static void forgetEarlierGames() throws ReflectiveOperationException {
        Clock.run();
        VGDLFactory.GetInstance().init();
        VGDLRegistry.GetInstance().init();
        Logger.getInstance().flushMessages();
        Logger.getInstance().active = true;
        Termination.canEnd = true;
        CompetitionParameters.KEY_HANDLER = CompetitionParameters.KEY_INPUT;
        Hidden.field(PathFinder.class, "x_arrNeig").set(null, null);
    }

    private static Game throughFile(String text, Function<String, Game> reader) throws IOException {
        Path file = Files.createTempFile("metagen", ".txt");
        try {
            Files.write(file, text.getBytes(StandardCharsets.UTF_8));
            return reader.apply(file.toString());
        } finally {
            // The framework leaves its files open, and Windows deletes no open file.
            if (!file.toFile().delete()) {
                System.gc();
                file.toFile().delete();
            }
        }
    }
}
