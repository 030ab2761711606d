package metagen.bridge;

import java.lang.reflect.Constructor;
import tools.ElapsedCpuTimer;

/** Makes an instance of a class that the user named. */
final class Guest {
    private Guest() {
    }

    static <T> Constructor<? extends T> find(String name, Class<T> base, Class<?> firstParameter) {
        try {
            return Class.forName(name).asSubclass(base).getConstructor(firstParameter, ElapsedCpuTimer.class);
        } catch (ClassNotFoundException missing) {
            throw new Failure("there is no class " + name + " on the classpath; give its full name, and its folder or jar in --classpath");
        } catch (ClassCastException unrelated) {
            throw new Failure("the class " + name + " does not extend " + base.getName());
        } catch (NoSuchMethodException unfit) {
            throw new Failure("the class " + name + " needs a public constructor (" + firstParameter.getSimpleName() + ", ElapsedCpuTimer)");
        }
    }

    static <T> T create(Constructor<T> constructor, Object first, long millis) {
        try {
            return constructor.newInstance(first, timer(millis));
        } catch (ReflectiveOperationException problem) {
            throw new Failure("the constructor of " + constructor.getName() + " failed with " + Failure.describe(problem));
        }
    }

    static ElapsedCpuTimer timer(long millis) {
        ElapsedCpuTimer timer = new ElapsedCpuTimer();
        timer.setMaxTimeMillis(millis);
        return timer;
    }
}
