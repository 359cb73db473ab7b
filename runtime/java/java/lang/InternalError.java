package java.lang;

/** Something unexpected happened inside the runtime. */
public class InternalError extends VirtualMachineError {
    public InternalError() {}

    public InternalError(String message) {
        super(message);
    }

    public InternalError(Throwable cause) {
        super(cause);
    }

    public InternalError(String message, Throwable cause) {
        super(message, cause);
    }
}
