package metagen.bridge;

import core.content.InteractionContent;
import core.content.TerminationContent;
import core.game.Game;
import core.termination.Termination;
import core.vgdl.VGDLFactory;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import ontology.effects.Effect;
import ontology.effects.TimeEffect;
import ontology.effects.binary.AddTimer;

/**
 * Writes an effect or a termination as its line. The framework stores a parameter in the public field of that name,
 * beside defaults and values that it derives. To tell them apart, a twin is made from the names of sprites and other
 * words alone: whatever else differs from the twin was a parameter.
 */
final class Statements {
    private Statements() {
    }

    static String rule(String sprites, Effect effect) throws Exception {
        Effect named = effect.getClass() == TimeEffect.class ? delegate(effect) : effect;
        String start = sprites + " > " + nameIn(VGDLFactory.registeredEffects, named);
        return line(start, effect, text -> VGDLFactory.GetInstance().createEffect(null, new InteractionContent(text)));
    }

    static List<String> terminations(Game game) throws Exception {
        List<String> lines = new ArrayList<>();
        for (Termination termination : game.getTerminations()) {
            String start = nameIn(VGDLFactory.registeredTerminations, termination);
            lines.add(line(start, termination, text -> VGDLFactory.GetInstance().createTermination(game, new TerminationContent(text))));
        }
        return lines;
    }

    private static String nameIn(Map<String, ?> classes, Object instance) {
        return classes.keySet().stream().filter(name -> classes.get(name) == instance.getClass()).findFirst().get();
    }

    private static String line(String start, Object original, Parser parser) throws Exception {
        Map<String, Object> values = fields(original);
        StringBuilder line = new StringBuilder(start);
        values.forEach((name, value) -> line.append(isWord(value) ? " " + name + "=" + value : ""));

        Map<String, Object> twin = fields(parser.parse(line.toString()));
        values.forEach((name, value) -> line.append(value.equals(twin.get(name)) ? "" : " " + name + "=" + spell(value)));
        return line.toString();
    }

    // Scores and counters are kept as strings too, with "0" for none.
    private static boolean isWord(Object value) {
        return value instanceof String && !value.equals("") && !value.equals("0");
    }

    private static String spell(Object value) {
        return value instanceof Boolean ? ((Boolean) value ? "True" : "False") : value.toString();
    }

    /** A timer and the effect that it delays were read from one line, so their fields are merged. */
    private static Map<String, Object> fields(Object instance) throws ReflectiveOperationException {
        Map<String, Object> values = instance instanceof TimeEffect ? fields(delegate(instance)) : new TreeMap<>();
        for (Field field : instance.getClass().getFields()) {
            Object value = field.get(instance);
            boolean plain = value instanceof String || value instanceof Number || value instanceof Boolean;

            // These two follow from other parameters, and have no bearing on play.
            boolean hint = field.getName().equals("is_kill_effect") || field.getName().equals("is_stochastic");
            if (plain && !hint && !Modifier.isStatic(field.getModifiers())) {
                values.put(field.getName(), value);
            }
        }
        return values;
    }

    private static Effect delegate(Object timer) throws ReflectiveOperationException {
        return (Effect) (timer instanceof AddTimer ? Hidden.field(AddTimer.class, "timerDelegate") : Hidden.field(TimeEffect.class, "delegate")).get(timer);
    }

    private interface Parser {
        Object parse(String line) throws Exception;
    }
}
