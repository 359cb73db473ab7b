package jdk.internal.util;

/** The systems that the JDK's modules tell apart. */
enum OperatingSystem {
    LINUX,
    MACOS,
    WINDOWS,
    AIX;

    public static OperatingSystem current() {
        return LINUX;
    }
}
