package metagen.bridge;

import core.game.GameDescription;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The characters of a game's mapping that the framework can build, by what they are for. */
final class Tiles {
    final char avatar;
    final char wall;
    final char floor;
    final List<Character> pieces = new ArrayList<>();

    Tiles(Workbench bench) {
        List<Character> avatars = avatars(bench.description, bench.mapping());
        avatar = avatars.stream().filter(symbol -> bench.start(symbol.toString()) != null).findFirst().orElse('A');
        for (Character symbol : symbols(bench.mapping())) {
            if (symbol != 'A' && !avatars.contains(symbol) && bench.start("" + avatar + symbol) != null) {
                pieces.add(symbol);
            }
        }
        wall = pieces.remove(Character.valueOf('w')) ? 'w' : ' ';
        floor = pieces.remove(Character.valueOf('.')) ? '.' : ' ';
    }

    static List<Character> avatars(GameDescription description, Map<Character, ArrayList<String>> mapping) {
        return symbols(mapping).stream()
            .filter(symbol -> description.getAvatar().stream().anyMatch(sprite -> mapping.get(symbol).contains(sprite.name)))
            .collect(Collectors.toList());
    }

    private static List<Character> symbols(Map<Character, ArrayList<String>> mapping) {
        return mapping.keySet().stream().filter(Objects::nonNull).sorted().collect(Collectors.toList());
    }
}
