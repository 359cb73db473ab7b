package sun.reflect.misc;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/** How {@code java.beans} calls a method. */
final class MethodUtil {
    private MethodUtil() {}

    public static Object invoke(Method method, Object receiver, Object[] arguments)
            throws InvocationTargetException, IllegalAccessException {
        return method.invoke(receiver, arguments);
    }
}
