package metagen.bridge;

import java.lang.reflect.Field;
import java.lang.reflect.Method;

/** Reaches members that the framework does not make public. */
final class Hidden {
    private Hidden() {
    }

    static Field field(Class<?> owner, String name) throws NoSuchFieldException {
        Field field = owner.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    static Method method(Class<?> owner, String name, Class<?>... parameters) throws NoSuchMethodException {
        Method method = owner.getDeclaredMethod(name, parameters);
        method.setAccessible(true);
        return method;
    }
}
