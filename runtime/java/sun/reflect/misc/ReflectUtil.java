package sun.reflect.misc;

/** The checks that a security manager would make. There is none, so every package is open. */
final class ReflectUtil {
    private ReflectUtil() {}

    public static void checkPackageAccess(Class<?> type) {}

    public static void checkPackageAccess(String className) {}

    public static boolean isPackageAccessible(Class<?> type) {
        return true;
    }

    public static Class<?> forName(String name) throws ClassNotFoundException {
        return Class.forName(name);
    }
}
