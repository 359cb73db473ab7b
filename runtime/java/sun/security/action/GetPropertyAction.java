package sun.security.action;

import java.security.PrivilegedAction;

/** How the modules of a JDK that still has a security manager read a system property. */
final class GetPropertyAction implements PrivilegedAction<String> {
    private final String name;
    private final String fallback;

    public GetPropertyAction(String name) {
        this(name, null);
    }

    public GetPropertyAction(String name, String fallback) {
        this.name = name;
        this.fallback = fallback;
    }

    @Override
    public String run() {
        return System.getProperty(name, fallback);
    }

    public static String privilegedGetProperty(String name) {
        return System.getProperty(name);
    }

    public static String privilegedGetProperty(String name, String fallback) {
        return System.getProperty(name, fallback);
    }
}
