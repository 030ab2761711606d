package metagen.bridge;

import core.game.Game;
import core.game.GameDescription;
import core.logging.Logger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The loaded game behind a description: it gives its rules, and tries levels without keeping anything of them. */
final class Workbench {
    private final GameDescription description;
    private final HashMap<Character, ArrayList<String>> mapping;
    private final List<Character> avatars = new ArrayList<>();

    Workbench(GameDescription description) {
        this.description = description;
        HashMap<Character, ArrayList<String>> chosen = description.getLevelMapping();
        avatars.addAll(avatarSymbols(chosen));
        if (avatars.isEmpty() && !description.getAvatar().isEmpty()) {
            chosen = new HashMap<>(chosen);
            chosen.put('A', new ArrayList<>(Collections.singleton(description.getAvatar().get(0).name)));
        }
        if (avatars.isEmpty()) {
            avatars.add('A');
        }
        mapping = chosen;
    }

    /** The game's own, or a copy with a character for the avatar if it has none. */
    HashMap<Character, ArrayList<String>> mapping() {
        return mapping;
    }

    String rules() throws Exception {
        return GameText.of(game(), mapping);
    }

    /** Whether the framework can build the level, with an avatar. */
    boolean accepts(String level) {
        try {
            return builds(game(), level);
        } catch (ReflectiveOperationException | RuntimeException refusal) {
            return false;
        }
    }

    /** A walled room with the avatar and one of every other character that the framework accepts. */
    String simpleLevel() {
        char avatar = avatars.stream().filter(symbol -> accepts(symbol.toString())).findFirst().orElse(avatars.get(0));
        String pieces = symbols(mapping).stream()
            .filter(symbol -> symbol != 'A' && !avatars.contains(symbol) && accepts("" + avatar + symbol))
            .map(String::valueOf)
            .collect(Collectors.joining());
        char wall = pieces.contains("w") ? 'w' : ' ';
        char floor = pieces.contains(".") ? '.' : ' ';
        String contents = avatar + pieces.replace("w", "").replace(".", "");

        int perRow = (int) Math.ceil(Math.sqrt(contents.length()));
        int side = 2 * perRow + 3;
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < side; y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < side; x++) {
                int item = (y / 2 - 1) * perRow + x / 2 - 1;
                boolean edge = x == 0 || y == 0 || x == side - 1 || y == side - 1;
                row.append(edge ? wall : x % 2 == 0 && y % 2 == 0 && item < contents.length() ? contents.charAt(item) : floor);
            }
            rows.add(row.toString());
        }
        return String.join("\n", rows);
    }

    private static List<Character> symbols(HashMap<Character, ArrayList<String>> mapping) {
        return mapping.keySet().stream().filter(Objects::nonNull).sorted().collect(Collectors.toList());
    }

    private List<Character> avatarSymbols(HashMap<Character, ArrayList<String>> candidates) {
        return symbols(candidates).stream()
            .filter(symbol -> description.getAvatar().stream().anyMatch(avatar -> candidates.get(symbol).contains(avatar.name)))
            .collect(Collectors.toList());
    }

    private Game game() throws ReflectiveOperationException {
        return (Game) Hidden.field(GameDescription.class, "currentGame").get(description);
    }

    // GameDescription.testLevel will not do: it refuses levels over warnings that the competition lets pass, and leaves its sprites in the game.
    private boolean builds(Game game, String level) {
        HashMap<Character, ArrayList<String>> original = game.getCharMapping();
        boolean logging = Logger.getInstance().active;
        Logger.getInstance().active = false;
        try {
            game.reset();
            game.setCharMapping(mapping);
            game.buildStringLevel(level.split("\n"), 0);
            return game.getAvatar() != null;
        } finally {
            game.reset();
            game.setCharMapping(original);
            Logger.getInstance().active = logging;
        }
    }
}
