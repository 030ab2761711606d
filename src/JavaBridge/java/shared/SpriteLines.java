package metagen.bridge;

import core.content.Content;
import core.content.SpriteContent;
import core.game.Game;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The SpriteSet of a loaded game. The framework keeps each sprite's line; their order and nesting have to be worked out. */
final class SpriteLines {
    private final Content[] types;
    private final int[] updateOrder;
    private final List<String> lines = new ArrayList<>();

    SpriteLines(Game game) throws ReflectiveOperationException {
        types = (Content[]) Hidden.field(Game.class, "classConst").get(game);
        updateOrder = game.getSpriteOrder();
    }

    List<String> all() {
        List<Integer> roots = new ArrayList<>();
        for (int id = 0; id < types.length; id++) {
            // The built-in wall and avatar have no line unless the game declares them.
            if (type(id).line != null && type(id).itypes.size() == 1) {
                roots.add(id);
            }
        }
        roots.sort(Comparator.comparingInt(this::place));
        roots.forEach(root -> write(root, new ArrayList<>()));
        return lines;
    }

    private SpriteContent type(int id) {
        return (SpriteContent) types[id];
    }

    /** Numbers do not give the order, as wall and avatar get theirs first. A family stands where its last member without children does. */
    private int place(int root) {
        int place = -1;
        for (int i = 0; i < updateOrder.length; i++) {
            int id = updateOrder[i];
            boolean builtInLast = i == updateOrder.length - 1 && id != root;
            if (type(id).itypes.get(0) == root && descendants(id).isEmpty() && !builtInLast) {
                place = i;
            }
        }
        return place;
    }

    /** In the order declared. The framework's own list also holds the ancestors. */
    private List<Integer> descendants(int id) {
        List<Integer> family = new ArrayList<>(type(id).subtypes);
        family.removeAll(type(id).itypes);
        return family;
    }

    private void write(int id, List<Integer> ancestors) {
        StringBuilder line = new StringBuilder();
        ancestors.forEach(ancestor -> line.append(GameText.INDENT));
        lines.add(line.append(type(id).line).toString());

        List<Integer> path = new ArrayList<>(ancestors);
        path.add(id);
        Set<Integer> written = new HashSet<>(path);
        for (int child : descendants(id)) {
            if (written.add(child)) {
                write(child, path);
                written.addAll(descendants(child));
            }
        }
    }
}
