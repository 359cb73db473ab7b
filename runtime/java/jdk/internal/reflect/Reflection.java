package jdk.internal.reflect;

/** How {@code java.sql} learns whose drivers a caller may see. */
final class Reflection {
    private Reflection() {}

    /** The JDK's modules want only the caller's loader, and one loader has all classes outside {@code java.base}. */
    public static Class<?> getCallerClass() {
        return Reflection.class;
    }
}
