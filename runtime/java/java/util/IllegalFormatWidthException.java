package java.util;

/** A width is out of range, or does not apply to its conversion. */
public class IllegalFormatWidthException extends IllegalFormatException {
    private final int width;

    public IllegalFormatWidthException(int width) {
        super(Integer.toString(width));
        this.width = width;
    }

    public int getWidth() {
        return width;
    }
}
