package java.util;

/** A format specifier has a padding flag but no width. */
public class MissingFormatWidthException extends IllegalFormatException {
    private final String specifier;

    public MissingFormatWidthException(String specifier) {
        super(specifier);
        this.specifier = specifier;
    }

    public String getFormatSpecifier() {
        return specifier;
    }
}
