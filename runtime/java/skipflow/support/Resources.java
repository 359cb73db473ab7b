package skipflow.support;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import skipflow.runtime.Generated;

/** The files of the class path that are built into the program. */
public final class Resources {
    private Resources() {}

    /** Null if there is no such resource. */
    public static InputStream open(String name) {
        byte[] content = content(name, 0);
        return content == null ? null : new ByteArrayInputStream(content);
    }

    /** Several jars can have a file of one name. This gives the one at that place among them, or null past the last. */
    public static byte[] content(String given, int place) {
        String name = withoutDetours(given);
        int found = 0;
        for (int number = 0; Generated.resourceName(number) != null; number++) {
            if (Generated.resourceName(number).equals(name) && found++ == place) {
                if (Generated.isTraced()) {
                    Entries.report(Entries.resource(name));
                }
                return bytesOf(Generated.resource(number));
            }
        }
        if (found == 0 && new RecordReader(Generated.resourceNames(0)).contains(RecordReader.fingerprint(name))) {
            if (Generated.isTraced()) {
                byte[] borrowed = Entries.borrow(name, place);
                if (borrowed != null || place > 0) {
                    return borrowed;
                }
            }
            throw Entries.lacking("The resource " + name, Entries.resource(name));
        }
        return null;
    }

    private static byte[] bytesOf(String text) {
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) text.charAt(i);
        }
        return bytes;
    }

    /** {@code a/./b/../c} as {@code a/c}. */
    private static String withoutDetours(String name) {
        String direct = "";
        for (int start = 0, end; start < name.length(); start = end) {
            end = name.indexOf('/', start) < 0 ? name.length() : name.indexOf('/', start) + 1;
            String step = name.substring(start, end);
            if (step.equals("../") && !direct.isEmpty()) {
                direct = direct.substring(0, direct.lastIndexOf('/', direct.length() - 2) + 1);
            } else if (!step.equals("./")) {
                direct += step;
            }
        }
        return direct;
    }
}
