package skipflow.support;

import skipflow.runtime.Generated;
import skipflow.runtime.Os;

/** Spells entries of the reflection file, for an error's message or for {@code skipflow trace}. */
public final class Entries {
    /** The interpreter's host collects what is written to this. */
    private static final int TRACE_DESCRIPTOR = -2;
    /** Through this the host lends the files of the class path. */
    private static final int RESOURCE_DESCRIPTOR = -3;

    private Entries() {}

    /** {@code rest} is empty, or comes from one of the next three methods. */
    public static String of(String className, String rest) {
        return "{\"name\": " + quoted(className) + rest + "}";
    }

    public static String flag(String key) {
        return ", \"" + key + "\": true";
    }

    static String field(String name) {
        return ", \"fields\": [" + of(name, "") + "]";
    }

    static String method(String key, String name, Class<?>[] parameterTypes) {
        return ", \"" + key + "\": [" + of(name, ", \"parameterTypes\": " + list(parameterTypes)) + "]";
    }

    static String resource(String name) {
        return "{\"glob\": " + quoted(name.replace("*", "\\*")) + "}";
    }

    public static String bundle(String name) {
        return "{\"bundle\": " + quoted(name) + "}";
    }

    public static String proxy(Class<?>[] interfaces) {
        return "{\"type\": {\"proxy\": " + list(interfaces) + "}}";
    }

    private static String list(Class<?>[] types) {
        StringBuilder list = new StringBuilder();
        for (Class<?> type : types) {
            list.append(list.isEmpty() ? "" : ", ").append(quoted(type == null ? "null" : type.getTypeName()));
        }
        return "[" + list.toString() + "]";
    }

    public static Error lacking(String what, String entry) {
        // The host compiles the program again with the entry, unless it has tried that already.
        if (Generated.isTraced() && send(TRACE_DESCRIPTOR, "!" + entry) == 0) {
            Os.exit(1);
        }
        return new UnlistedReflectionError(what + " is not listed for reflection: add " + entry
                + " to the file that --reflection names, or run skipflow trace");
    }

    /** Generated code calls this too, for a class that only a lookup which has not run would list. */
    static Error lackingClass(String name) {
        return lacking("The class " + name, of(name, ""));
    }

    /** Only for a traced program. */
    public static void report(String entry) {
        if (Generated.isTraced()) {
            send(TRACE_DESCRIPTOR, entry);
        }
    }

    /** Only for a traced program: the file at that place among those of this name, or null. */
    static byte[] borrow(String name, int place) {
        int size = send(RESOURCE_DESCRIPTOR, place + " " + name) - 1;
        if (size < 0) {
            return null;
        }
        byte[] content = new byte[size];
        Os.read(RESOURCE_DESCRIPTOR, content, 0, size);
        report(resource(name));
        return content;
    }

    private static int send(int descriptor, String text) {
        byte[] bytes = text.getBytes();
        return Os.write(descriptor, bytes, 0, bytes.length);
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder().append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == '"' || c == '\\') {
                quoted.append("\\u00").append(c >> 4).append("0123456789abcdef".charAt(c & 15));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
