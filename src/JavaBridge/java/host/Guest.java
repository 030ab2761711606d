package metagen.bridge;

import java.lang.reflect.InvocationTargetException;
import tools.ElapsedCpuTimer;

/** Makes an instance of a class that the user named. */
final class Guest {
    private Guest() {
    }

    static <T, A> T create(String name, Class<T> base, Class<A> firstParameter, A first, long millis) {
        try {
            Class<?> type = Class.forName(name);
            if (!base.isAssignableFrom(type)) {
                throw new Failure("the class " + name + " does not extend " + base.getName());
            }
            return base.cast(type.getConstructor(firstParameter, ElapsedCpuTimer.class).newInstance(first, timer(millis)));
        } catch (ClassNotFoundException missing) {
            throw new Failure("there is no class " + name + " on the classpath; give its full name, and its folder or jar in --classpath");
        } catch (InvocationTargetException thrown) {
            throw new Failure("the constructor of " + name + " threw " + Failure.describe(thrown));
        } catch (ReflectiveOperationException unfit) {
            throw new Failure("the class " + name + " needs a public constructor (" + firstParameter.getSimpleName() + ", ElapsedCpuTimer)");
        }
    }

    static ElapsedCpuTimer timer(long millis) {
        ElapsedCpuTimer timer = new ElapsedCpuTimer();
        timer.setMaxTimeMillis(millis);
        return timer;
    }
}
