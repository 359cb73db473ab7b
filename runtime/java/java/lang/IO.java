package java.lang;

import java.io.ByteArrayOutputStream;
import java.io.IOError;
import java.io.IOException;

/** Lines to and from the standard streams. */
public final class IO {
    /** A line feed straight after a carriage return belongs to the same line end. */
    private static boolean afterReturn;

    private IO() {}

    public static void print(Object value) {
        System.out.print(value);
    }

    public static void println(Object value) {
        System.out.println(value);
    }

    public static void println() {
        System.out.println();
    }

    public static String readln(String prompt) {
        print(prompt);
        return readln();
    }

    /** Null at the end of the input. */
    public static String readln() {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            int next = System.in.read();
            if (afterReturn && next == '\n') {
                next = System.in.read();
            }
            while (next >= 0 && next != '\n' && next != '\r') {
                line.write(next);
                next = System.in.read();
            }
            afterReturn = next == '\r';
            return next < 0 && line.size() == 0 ? null : new String(line.toByteArray());
        } catch (IOException failure) {
            throw new IOError(failure);
        }
    }
}
