package java.lang;

import java.util.Properties;
import skipflow.runtime.Os;

/** The system properties. No table is built for a program that only reads them by name. */
final class SystemProperties {
    private static final String KEYS = "line.separator file.separator path.separator file.encoding native.encoding "
            + "stdin.encoding stdout.encoding stderr.encoding os.name java.version java.specification.version "
            + "java.vendor java.vm.name java.io.tmpdir user.dir user.home user.name user.language ";

    private static Properties table;

    private SystemProperties() {}

    static String get(String key) {
        checked(key);
        return table == null ? initial(key) : table.getProperty(key);
    }

    /** Like {@link #get}, but a null or empty key just has no value. */
    static String find(String key) {
        return key == null || key.isEmpty() ? null : get(key);
    }

    static Properties all() {
        if (table == null) {
            table = new Properties();
            for (String key : Strings.split(KEYS, ' ', 0)) {
                table.setProperty(key, initial(key));
            }
        }
        return table;
    }

    static void replace(Properties properties) {
        table = properties;
    }

    static String checked(String key) {
        if (key == null) {
            throw new NullPointerException("key can't be null");
        }
        if (key.isEmpty()) {
            throw new IllegalArgumentException("key can't be empty");
        }
        return key;
    }

    private static String initial(String key) {
        return switch (key) {
            case "line.separator" -> "\n";
            case "file.separator" -> "/";
            case "path.separator" -> ":";
            case "file.encoding", "native.encoding", "stdin.encoding", "stdout.encoding", "stderr.encoding" -> "UTF-8";
            case "os.name" -> "Linux";
            case "java.version", "java.specification.version" -> "25";
            case "java.vendor", "java.vm.name" -> "skipflow";
            case "java.io.tmpdir" -> "/tmp";
            case "user.dir" -> new String(Os.workingDirectory());
            case "user.home" -> variable("HOME");
            case "user.name" -> variable("USER");
            case "user.language" -> "en";
            default -> null;
        };
    }

    private static String variable(String name) {
        String value = System.getenv(name);
        return value == null ? "?" : value;
    }
}
