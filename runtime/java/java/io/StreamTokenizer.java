package java.io;

import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Splits text into words, numbers, quoted strings and single characters. */
public class StreamTokenizer {
    public static final int TT_EOF = -1;
    public static final int TT_EOL = '\n';
    public static final int TT_NUMBER = -2;
    public static final int TT_WORD = -3;

    private static final int NOTHING = -4;
    private static final int ORDINARY = 0;
    private static final int SPACE = 1;
    private static final int NUMERIC = 2;
    private static final int WORD = 4;
    private static final int QUOTE = 8;
    private static final int COMMENT = 16;

    public int ttype = NOTHING;
    public String sval;
    public double nval;

    private final Reader in;
    private final byte[] roles = new byte[256];
    private int ahead = NOTHING;
    private boolean afterReturn;
    private boolean pushedBack;
    private int line = 1;
    private boolean reportsLineEnds;
    private boolean lineComments;
    private boolean blockComments;
    private boolean lowerCase;

    public StreamTokenizer(InputStream in) {
        this(new InputStreamReader(in, StandardCharsets.ISO_8859_1));
    }

    public StreamTokenizer(Reader in) {
        this.in = Objects.requireNonNull(in);
        whitespaceChars(0, ' ');
        wordChars('A', 'Z');
        wordChars('a', 'z');
        wordChars(0xA0, 0xFF);
        parseNumbers();
        quoteChar('\'');
        quoteChar('"');
        commentChar('/');
    }

    /** Word and numeric roles add to what a character is; the others replace it. */
    private void assign(int low, int high, int role) {
        for (int c = Math.max(low, 0); c <= Math.min(high, 0xFF); c++) {
            roles[c] = (byte) (role == WORD || role == NUMERIC ? roles[c] | role : role);
        }
    }

    public void resetSyntax() {
        assign(0, 0xFF, ORDINARY);
    }

    public void wordChars(int low, int high) {
        assign(low, high, WORD);
    }

    public void whitespaceChars(int low, int high) {
        assign(low, high, SPACE);
    }

    public void ordinaryChars(int low, int high) {
        assign(low, high, ORDINARY);
    }

    public void ordinaryChar(int c) {
        assign(c, c, ORDINARY);
    }

    public void commentChar(int c) {
        assign(c, c, COMMENT);
    }

    public void quoteChar(int c) {
        assign(c, c, QUOTE);
    }

    public void parseNumbers() {
        assign('0', '9', NUMERIC);
        assign('-', '.', NUMERIC);
    }

    public void eolIsSignificant(boolean significant) {
        reportsLineEnds = significant;
    }

    public void slashStarComments(boolean recognised) {
        blockComments = recognised;
    }

    public void slashSlashComments(boolean recognised) {
        lineComments = recognised;
    }

    public void lowerCaseMode(boolean on) {
        lowerCase = on;
    }

    public void pushBack() {
        pushedBack = ttype != NOTHING;
    }

    public int lineno() {
        return line;
    }

    private int peek() throws IOException {
        if (ahead == NOTHING) {
            ahead = in.read();
        }
        return ahead;
    }

    private int take() throws IOException {
        int c = peek();
        ahead = NOTHING;
        return c;
    }

    private boolean accept(int c) throws IOException {
        return peek() == c && take() == c;
    }

    private boolean is(int c, int anyOf) {
        return c >= 0 && ((c > 0xFF ? WORD : roles[c]) & anyOf) != 0;
    }

    private boolean atLineEnd() throws IOException {
        return peek() < 0 || ahead == '\n' || ahead == '\r';
    }

    /** Counts the line that this character ends, if it ends one. */
    private boolean endsLine(int c) {
        boolean ends = c == '\r' || c == '\n' && !afterReturn;
        afterReturn = c == '\r';
        line += ends ? 1 : 0;
        return ends;
    }

    public int nextToken() throws IOException {
        if (!pushedBack) {
            sval = null;
            do {
                ttype = scan(take());
            } while (ttype == NOTHING);
        }
        pushedBack = false;
        return ttype;
    }

    private int scan(int c) throws IOException {
        if (is(c, SPACE)) {
            return endsLine(c) && reportsLineEnds ? TT_EOL : NOTHING;
        }
        afterReturn = false;
        if (is(c, NUMERIC)) {
            return number(c);
        } else if (is(c, WORD)) {
            return word(c);
        } else if (is(c, QUOTE)) {
            return quoted(c);
        } else if (c == '/' && blockComments && accept('*')) {
            while (!((c = take()) == '*' && accept('/'))) {
                if (c < 0) {
                    return TT_EOF;
                }
                endsLine(c);
            }
            return NOTHING;
        } else if (is(c, COMMENT) || c == '/' && lineComments && accept('/')) {
            while (!atLineEnd()) {
                take();
            }
            return NOTHING;
        }
        return c;
    }

    private int number(int first) throws IOException {
        boolean negative = first == '-';
        if (negative && peek() != '.' && (ahead < '0' || ahead > '9')) {
            return '-';
        }
        double digits = 0;
        double scale = 1;
        boolean inFraction = false;
        int c = negative ? take() : first;
        for (; c >= '0' && c <= '9' || c == '.' && !inFraction; c = take()) {
            if (c == '.') {
                inFraction = true;
            } else {
                digits = digits * 10 + (c - '0');
                scale *= inFraction ? 10 : 1;
            }
        }
        ahead = c;
        nval = (negative ? -digits : digits) / scale;
        return TT_NUMBER;
    }

    private int word(int first) throws IOException {
        StringBuilder word = new StringBuilder().append((char) first);
        while (is(peek(), WORD | NUMERIC)) {
            word.append((char) take());
        }
        sval = lowerCase ? word.toString().toLowerCase() : word.toString();
        return TT_WORD;
    }

    private int quoted(int quote) throws IOException {
        StringBuilder text = new StringBuilder();
        while (!atLineEnd() && !accept(quote)) {
            int c = take();
            text.append((char) (c == '\\' ? escaped(take()) : c));
        }
        sval = text.toString();
        return quote;
    }

    private int escaped(int c) throws IOException {
        if (c < '0' || c > '7') {
            int named = "abfnrtv".indexOf(c);
            return named < 0 ? c : "\7\b\f\n\r\t\13".charAt(named);
        }
        int value = c - '0';
        for (int digits = 1; digits < 3 && value < 32 && peek() >= '0' && ahead <= '7'; digits++) {
            value = value * 8 + take() - '0';
        }
        return value;
    }

    @Override
    public String toString() {
        String token = switch (ttype) {
            case TT_EOF -> "EOF";
            case TT_EOL -> "EOL";
            case TT_NUMBER -> "n=" + nval;
            case NOTHING -> "NOTHING";
            default -> ttype == TT_WORD || is(ttype, QUOTE) ? sval : "'" + (char) ttype + "'";
        };
        return "Token[" + token + "], line " + line;
    }
}
