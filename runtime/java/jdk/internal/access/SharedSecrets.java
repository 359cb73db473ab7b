package jdk.internal.access;

/**
 * Where {@code java.desktop} leaves the objects through which the JDK's own {@code java.base} calls back into it.
 *
 * <p>Like the other internals that the JDK's modules use, it is not public: class files link against it all the same,
 * and source cannot name it.
 */
final class SharedSecrets {
    private static volatile JavaAWTFontAccess fontAccess;

    private SharedSecrets() {}

    /** The object serves to keep the loggers of applets apart. There are no applets, so it is dropped. */
    public static void setJavaAWTAccess(JavaAWTAccess access) {}

    /** Only {@code java.management} would ask for the object, and its native code is not there. */
    public static void setJavaBeansAccess(JavaBeansAccess access) {}

    public static JavaSecurityAccess getJavaSecurityAccess() {
        return new JavaSecurityAccess() {};
    }

    public static void setJavaAWTFontAccess(JavaAWTFontAccess access) {
        fontAccess = access;
    }

    public static JavaAWTFontAccess getJavaAWTFontAccess() {
        return fontAccess;
    }
}
