package metagen.bridge;

import core.game.BasicGame;
import core.game.Game;
import core.logging.Logger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes a loaded game as VGDL that plays as it does. The framework keeps neither the text nor the name of its file. */
final class GameText {
    static final String INDENT = "    ";

    private GameText() {
    }

    /** The game must be the last one that the framework read, as the names of sprites are kept in a static table. */
    static String of(Game game, Map<Character, ArrayList<String>> mapping) throws Exception {
        boolean logging = Logger.getInstance().active;
        Logger.getInstance().active = false;
        try {
            StringBuilder text = new StringBuilder(heading((BasicGame) game)).append('\n');
            section(text, "SpriteSet", new SpriteLines(game).all());
            section(text, "LevelMapping", mappingLines(mapping));
            section(text, "InteractionSet", InteractionLines.of(game));
            section(text, "TerminationSet", Statements.terminations(game));
            return text.toString();
        } finally {
            Logger.getInstance().active = logging;
        }
    }

    private static String heading(BasicGame game) {
        return "BasicGame"
            + (game.square_size == -1 ? "" : " square_size=" + game.square_size)
            + (game.obs == null ? "" : " obs=" + game.obs)
            + (game.key_handler == null ? "" : " key_handler=" + game.key_handler)
            + (game.no_players == 1 ? "" : " no_players=" + game.no_players)
            + (game.no_counters == 0 ? "" : " no_counters=" + game.no_counters);
    }

    private static List<String> mappingLines(Map<Character, ArrayList<String>> mapping) {
        Map<Character, String> lines = new TreeMap<>();
        mapping.forEach((symbol, sprites) -> {
            if (symbol != null && sprites != null) {
                lines.put(symbol, symbol + " > " + String.join(" ", sprites));
            }
        });
        return new ArrayList<>(lines.values());
    }

    private static void section(StringBuilder text, String name, List<String> lines) {
        text.append(INDENT).append(name).append('\n');
        lines.forEach(line -> text.append(INDENT).append(INDENT).append(line).append('\n'));
    }
}
