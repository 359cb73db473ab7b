package java.io;

/** Input or output failed beyond recovery. */
public class IOError extends Error {
    public IOError(Throwable cause) {
        super(cause);
    }
}
