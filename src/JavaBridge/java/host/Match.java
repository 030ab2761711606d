package metagen.bridge;

import core.game.Game;
import core.game.StateObservation;
import core.player.AbstractPlayer;
import core.player.Player;
import core.vgdl.VGDLRegistry;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ontology.Types.ACTIONS;
import ontology.Types.WINNER;
import ontology.avatar.MovingAvatar;
import tools.ElapsedCpuTimer;

/** One play in the framework's real game loop, taken a tick at a time. */
final class Match {
    private final StringBuilder played = new StringBuilder();
    private Game game;
    private Method cycle;
    private Field ended;
    private ACTIONS chosen;

    static ACTIONS action(char letter) {
        return Stream.of(ACTIONS.values()).filter(action -> letter(action) == letter).findFirst().get();
    }

    private static char letter(ACTIONS action) {
        return action == ACTIONS.ACTION_USE ? 'S' : action.name().charAt("ACTION_".length());
    }

    void start(Game loaded, int seed, Function<StateObservation, ACTIONS> policy) throws ReflectiveOperationException {
        game = loaded;
        cycle = Hidden.method(Game.class, "gameCycle");
        ended = Hidden.field(Game.class, "isEnded");
        Player player = new AbstractPlayer() {
            @Override
            public ACTIONS act(StateObservation seen, ElapsedCpuTimer stopped) {
                ACTIONS wish = policy.apply(seen);
                chosen = avatar().actions.contains(wish) ? wish : ACTIONS.ACTION_NIL;
                return chosen;
            }
        };
        Clock.stop();
        Hidden.method(Game.class, "prepareGame", Player[].class, int.class, int.class).invoke(game, new Player[] {player}, seed, -1);
        avatar();
    }

    int ticks() {
        return played.length();
    }

    boolean isOver() throws ReflectiveOperationException {
        return ended.getBoolean(game);
    }

    void step() throws ReflectiveOperationException {
        // A dead avatar is not asked for its action.
        chosen = ACTIONS.ACTION_NIL;
        try {
            cycle.invoke(game);
        } finally {
            played.append(letter(chosen));
        }
        avatar();
    }

    /** The outcome, the score, the actions and an empty fault. */
    Object[] result() throws ReflectiveOperationException {
        return new Object[] {outcome(), (long) avatar().getScore(), played, ""};
    }

    Object[] breakdown(Throwable problem) {
        return new Object[] {"error", 0, played, Failure.describe(problem)};
    }

    /** The text of State.Describe in the engine. */
    String describe() throws ReflectiveOperationException {
        VGDLRegistry registry = VGDLRegistry.GetInstance();
        Stream<String> resources = avatar().resources.entrySet().stream()
            .filter(held -> held.getValue() != 0)
            .map(held -> registry.getRegisteredSpriteKey(held.getKey()) + "=" + held.getValue());
        Stream<String> sprites = IntStream.range(0, registry.numSpriteTypes()).boxed().flatMap(type -> {
            String name = registry.getRegisteredSpriteKey(type);
            return game.getSprites(type).stream().filter(sprite -> !sprite.is_disabled()).map(sprite -> name + "@" + sprite.rect.x + "," + sprite.rect.y);
        });
        return String.join("|", outcome(), Long.toString((long) avatar().getScore()), Integer.toString(avatar().healthPoints), list(resources), list(sprites));
    }

    private static String list(Stream<String> items) {
        return items.sorted().collect(Collectors.joining(" "));
    }

    private String outcome() throws ReflectiveOperationException {
        WINNER verdict = avatar().getWinState();
        return !isOver() ? "running" : verdict == WINNER.PLAYER_WINS ? "win" : verdict == WINNER.NO_WINNER ? "aborted" : "loss";
    }

    private MovingAvatar avatar() {
        if (game.getAvatar() == null) {
            throw new Failure("the game has no avatar");
        }
        return game.getAvatar();
    }
}
