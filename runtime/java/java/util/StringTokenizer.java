package java.util;

/** Splits a string at any of a set of delimiter characters. */
public class StringTokenizer implements Enumeration<Object> {
    private final String text;
    private final boolean returnDelimiters;
    private String delimiters;
    /** One bit for each delimiter below 64, which covers white space and most punctuation. */
    private long lowDelimiters;
    private int position;

    public StringTokenizer(String text) {
        this(text, " \t\n\r\f", false);
    }

    public StringTokenizer(String text, String delimiters) {
        this(text, delimiters, false);
    }

    public StringTokenizer(String text, String delimiters, boolean returnDelimiters) {
        this.text = Objects.requireNonNull(text);
        this.returnDelimiters = returnDelimiters;
        use(delimiters);
    }

    private void use(String delimiters) {
        this.delimiters = delimiters;
        lowDelimiters = 0;
        for (int i = 0; delimiters != null && i < delimiters.length(); i++) {
            char c = delimiters.charAt(i);
            lowDelimiters |= c < Long.SIZE ? 1L << c : 0;
        }
    }

    /** Where the run of delimiters, or of other characters, that starts here ends. */
    private int skip(int at, boolean ofDelimiters) {
        while (at < text.length()) {
            int c = text.codePointAt(at);
            if ((c < Long.SIZE ? (lowDelimiters >> c & 1) != 0 : delimiters.indexOf(c) >= 0) != ofDelimiters) {
                break;
            }
            at += Character.charCount(c);
        }
        return at;
    }

    private int tokenStart(int at) {
        return returnDelimiters ? at : skip(at, true);
    }

    private int tokenEnd(int start) {
        int end = skip(start, false);
        return end > start ? end : start + Character.charCount(text.codePointAt(start));
    }

    public boolean hasMoreTokens() {
        return tokenStart(position) < text.length();
    }

    public String nextToken() {
        int start = tokenStart(position);
        if (start >= text.length()) {
            throw new NoSuchElementException();
        }
        position = tokenEnd(start);
        return text.substring(start, position);
    }

    public String nextToken(String delimiters) {
        use(delimiters);
        return nextToken();
    }

    @Override
    public boolean hasMoreElements() {
        return hasMoreTokens();
    }

    @Override
    public Object nextElement() {
        return nextToken();
    }

    public int countTokens() {
        int count = 0;
        for (int at = tokenStart(position); at < text.length(); at = tokenStart(tokenEnd(at))) {
            count++;
        }
        return count;
    }
}
