package java.nio.file;

/** A string cannot name a file. */
public class InvalidPathException extends IllegalArgumentException {
    private final String input;
    private final String reason;
    private final int index;

    public InvalidPathException(String input, String reason) {
        this(input, reason, -1);
    }

    public InvalidPathException(String input, String reason, int index) {
        super(reason + (index < 0 ? "" : " at index " + index) + ": " + input);
        this.input = input;
        this.reason = reason;
        this.index = index;
    }

    public String getInput() {
        return input;
    }

    public String getReason() {
        return reason;
    }

    public int getIndex() {
        return index;
    }
}
