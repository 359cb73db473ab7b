package java.util.regex;

/** Reads the parts of a regular expression that stand for one character: literals, escapes and classes. */
class ClassParser {
    static final int END = -1;
    /** Added to a character between \Q and \E, so that it equals no operator. */
    static final int QUOTED = 1 << 24;

    final String regex;
    int flags;
    int at;
    private boolean quoting;

    ClassParser(String regex, int flags) {
        this.regex = regex;
        this.flags = flags;
    }

    final boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** The next character that counts, after any comments and quotation marks. */
    final int peek() {
        while (at < regex.length()) {
            int c = regex.codePointAt(at);
            if (has(Pattern.LITERAL)) {
                return c + QUOTED;
            } else if (c == '\\' && regex.startsWith(quoting ? "E" : "Q", at + 1)) {
                quoting = !quoting;
                at += 2;
            } else if (quoting) {
                return c + QUOTED;
            } else if (has(Pattern.COMMENTS) && c == '#') {
                while (at < regex.length() && regex.charAt(at) != '\n') {
                    at++;
                }
            } else if (has(Pattern.COMMENTS) && (c == ' ' || c >= '\t' && c <= '\r')) {
                at++;
            } else {
                return c;
            }
        }
        return END;
    }

    final int next() {
        int c = peek();
        nextRaw();
        return c;
    }

    /** The very next character, as after a backslash. Reading the end moves past it, as error positions expect. */
    final int nextRaw() {
        int c = at < regex.length() ? regex.codePointAt(at) : END;
        at += c > 0xFFFF ? 2 : 1;
        return c;
    }

    final boolean accept(char c) {
        if (peek() != c) {
            return false;
        }
        at++;
        return true;
    }

    /** An error at the character read last. */
    final PatternSyntaxException error(String description) {
        return new PatternSyntaxException(description, regex, Math.min(at - 1, regex.length()));
    }

    /** The value of the next character as a digit, or -1; only a digit is consumed. */
    final int digit(int radix) {
        int c = peek();
        int value = c >= '0' && c <= '9' ? c - '0' : isLetter(c) ? (c | 0x20) - 'a' + 10 : radix;
        if (value >= radix) {
            return -1;
        }
        at++;
        return value;
    }

    static boolean isLetter(int c) {
        return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
    }

    /** Reads up to the closing bracket, and that too. */
    final CharClass bracketed() {
        boolean negated = regex.startsWith("^", at) && accept('^');
        CharClass earlier = null;
        CharClass members = null;
        for (boolean first = true; first || !accept(']'); first = false) {
            if (peek() == END) {
                throw error("Unclosed character class");
            } else if (accept('[')) {
                members = bracketed().or(members);
            } else if (peek() == '&' && regex.startsWith("&&", at)) {
                at += 2;
                earlier = members == null ? earlier : members.and(earlier);
                members = null;
            } else {
                members = member().or(members);
            }
        }
        members = members == null ? earlier : members.and(earlier);
        if (members == null) {
            throw error("Bad class syntax");
        }
        return negated ? members.complement() : members;
    }

    private CharClass member() {
        int low = next();
        if (low == '\\') {
            int letter = nextRaw();
            CharClass named = namedClass(letter);
            if (named != null) {
                return named;
            }
            low = escapedChar(letter);
        }
        int high = low;
        if (peek() == '-' && !regex.startsWith("-]", at) && !regex.startsWith("-[", at)) {
            at++;
            high = next();
            if (high == '\\') {
                int letter = nextRaw();
                high = namedClass(letter) == null ? escapedChar(letter) : END;
            }
            if (high % QUOTED < low % QUOTED) {
                throw error("Illegal character range");
            }
        }
        return CharClass.range(low % QUOTED, high % QUOTED, flags);
    }

    /** The class that a backslash and this letter start, or null. */
    final CharClass namedClass(int letter) {
        if ((letter | 0x20) != 'p') {
            return CharProperties.ofEscape(letter, flags);
        }
        int start = at;
        String name;
        if (nextRaw() == '{') {
            int close = regex.indexOf('}', at);
            at = (close < 0 ? regex.length() : close) + 1;
            if (close <= start + 1) {
                throw error(close < 0 ? "Unclosed character family" : "Empty character family");
            }
            name = regex.substring(start + 1, close);
        } else {
            name = regex.substring(start, Math.min(at, regex.length()));
        }
        CharClass members = CharProperties.named(name, flags);
        if (members == null) {
            throw error("Unknown character property name {" + name + "}");
        }
        return letter == 'p' ? members : members.complement();
    }

    /** The character that a backslash and this letter start. */
    final int escapedChar(int letter) {
        int simple = "tnrfae".indexOf(letter);
        if (simple >= 0) {
            return "\t\n\r\f\7\33".charAt(simple);
        }
        switch (letter) {
            case END:
                throw error("Unescaped trailing backslash");
            case '0':
                int value = digits(1, 8, "Illegal octal escape sequence");
                for (int count = 1, digit; count < 3 && value < 32 && (digit = digit(8)) >= 0; count++) {
                    value = value * 8 + digit;
                }
                return value;
            case 'x':
                return accept('{') ? bracedCodePoint() : digits(2, 16, "Illegal hexadecimal escape sequence");
            case 'u':
                return utf16Escape();
            case 'c':
                if (at == regex.length()) {
                    throw error("Illegal control escape sequence");
                }
                return nextRaw() ^ 0x40;
            default:
                if (isLetter(letter) || letter >= '1' && letter <= '9') {
                    throw error("Illegal/unsupported escape sequence");
                }
                return letter;
        }
    }

    private int utf16Escape() {
        char unit = (char) digits(4, 16, "Illegal Unicode escape sequence");
        int after = at;
        if (Character.isHighSurrogate(unit) && nextRaw() == '\\' && nextRaw() == 'u') {
            char low = (char) digits(4, 16, "Illegal Unicode escape sequence");
            if (Character.isLowSurrogate(low)) {
                return Character.toCodePoint(unit, low);
            }
        }
        at = after;
        return unit;
    }

    private int bracedCodePoint() {
        int value = digits(1, 16, "Illegal hexadecimal escape sequence");
        for (int digit; (digit = digit(16)) >= 0; ) {
            value = value * 16 + digit;
            if (value > Character.MAX_CODE_POINT) {
                throw error("Hexadecimal codepoint is too big");
            }
        }
        if (next() != '}') {
            throw error("Unclosed hexadecimal escape sequence");
        }
        return value;
    }

    final int digits(int count, int radix, String complaint) {
        int value = 0;
        while (count-- > 0) {
            int digit = digit(radix);
            if (digit < 0) {
                at++;
                throw error(complaint);
            }
            value = value * radix + digit;
        }
        return value;
    }
}
