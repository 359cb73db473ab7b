package java.util;

/** One parsed and checked {@code %[index$][flags][width][.precision]conversion}. */
final class FormatSpecifier {
    /** Each flag's bit is its place here. The caret stands for an upper-case conversion, and is never written. */
    private static final String FLAG_NAMES = "-^#+ 0,(<";
    static final int LEFT = 1;
    static final int UPPER = 2;
    static final int ALTERNATE = 4;
    static final int PLUS = 8;
    static final int SPACE = 16;
    static final int ZERO = 32;
    static final int GROUP = 64;
    static final int PARENTHESES = 128;
    static final int PREVIOUS = 256;
    static final int FORMATTABLE_FLAGS = LEFT | UPPER | ALTERNATE;
    static final int SIGN_FLAGS = PLUS | SPACE | PARENTHESES;

    private final String format;
    final int start;
    int end;
    int index;
    int flags;
    int width;
    int precision = -1;
    /** In lower case. */
    char conversion;
    /** The letter after {@code t}. */
    char timeField;
    FormatSpecifier next;

    /** The specifiers as a linked list, so that a malformed format fails before anything is written. */
    static FormatSpecifier parseAll(String format) {
        FormatSpecifier first = null;
        FormatSpecifier last = null;
        for (int at = format.indexOf('%'); at >= 0; at = format.indexOf('%', last.end)) {
            FormatSpecifier specifier = new FormatSpecifier(format, at);
            if (last == null) {
                first = specifier;
            } else {
                last.next = specifier;
            }
            last = specifier;
        }
        return first;
    }

    private FormatSpecifier(String format, int start) {
        this.format = format;
        this.start = start;
        end = start + 1;
        index = number();
        if (index != -1 && peek() == '$') {
            end++;
            if (index <= 0) {
                throw new IllegalFormatArgumentIndexException(index);
            }
        } else {
            index = 0;
            end = start + 1;
        }
        for (int bit; peek() != '^' && (bit = FLAG_NAMES.indexOf(peek())) >= 0; end++) {
            if (has(1 << bit)) {
                throw new DuplicateFormatFlagsException(names(1 << bit));
            }
            flags |= 1 << bit;
        }
        width = number();
        boolean dotted = peek() == '.';
        if (dotted) {
            end++;
            precision = number();
        }
        conversion = peek();
        if (!isConversion(conversion) || dotted && precision == -1) {
            end = start + 1;
            throw new UnknownFormatConversionException(String.valueOf(end < format.length() ? peek() : '%'));
        }
        end++;
        if ((conversion | 0x20) == 't' && isConversion(peek())) {
            timeField = format.charAt(end++);
        }
        if ("BHSCXEGAT".indexOf(conversion) >= 0) {
            flags |= UPPER;
            conversion |= 0x20;
        }
        check();
    }

    private static boolean isConversion(char c) {
        return c == '%' || (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
    }

    private char peek() {
        return end < format.length() ? format.charAt(end) : 0;
    }

    /** -1 if there is none, and the least int if it is too large. */
    private int number() {
        long value = -1;
        for (char c; (c = peek()) >= '0' && c <= '9'; end++) {
            value = Math.min(Math.max(value, 0) * 10 + c - '0', 1L << 31);
        }
        return (int) value;
    }

    private void check() {
        boolean general = "bhs".indexOf(conversion) >= 0;
        boolean floating = "efga".indexOf(conversion) >= 0;
        boolean numeric = floating || "dox".indexOf(conversion) >= 0;
        if (!general && !numeric && "c%n".indexOf(conversion) < 0 && timeField == 0) {
            throw new UnknownFormatConversionException(format.substring(end - 1, end));
        }
        if (width < -1 || conversion == 'n' && width != -1 && precision == -1) {
            throw new IllegalFormatWidthException(width);
        }
        if (precision < -1 || precision != -1 && !general && !numeric) {
            throw new IllegalFormatPrecisionException(precision);
        }
        if (timeField != 0 && "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc".indexOf(timeField) < 0) {
            throw new UnknownFormatConversionException("t" + timeField);
        }
        if (!takesArgument() && has(conversion == 'n' ? ~0 : ~LEFT)) {
            throw new IllegalFormatFlagsException(names(flags));
        }
        if (!numeric && conversion != 's') {
            forbid(general ? ALTERNATE : ALTERNATE | SIGN_FLAGS | ZERO | GROUP);
        }
        if (width == -1 && has(numeric ? LEFT | ZERO : LEFT)) {
            throw new MissingFormatWidthException(text());
        }
        if (numeric && (has(PLUS) && has(SPACE) || has(LEFT) && has(ZERO))) {
            throw new IllegalFormatFlagsException(names(flags));
        }
        if (precision != -1 && numeric && !floating) {
            throw new IllegalFormatPrecisionException(precision);
        }
        forbid(switch (conversion) {
            case 'd', 'g' -> ALTERNATE;
            case 'o', 'x', 'e' -> GROUP;
            case 'a' -> GROUP | PARENTHESES;
            case 'f' -> 0;
            default -> SIGN_FLAGS | ZERO | GROUP;
        });
    }

    boolean has(int anyOf) {
        return (flags & anyOf) != 0;
    }

    boolean takesArgument() {
        return conversion != '%' && conversion != 'n';
    }

    void forbid(int anyOf) {
        if (has(anyOf)) {
            throw new FormatFlagsConversionMismatchException(names(flags & anyOf), letter());
        }
    }

    /** The letter by which errors name the conversion. */
    char letter() {
        return timeField == 0 ? conversion : timeField;
    }

    private static String names(int flags) {
        StringBuilder names = new StringBuilder();
        for (int bit = 0; bit < FLAG_NAMES.length(); bit++) {
            if ((flags >> bit & 1) != 0) {
                names.append(FLAG_NAMES.charAt(bit));
            }
        }
        return names.toString();
    }

    /** The specifier as errors show it: the flags come first, in a fixed order. */
    String text() {
        StringBuilder text = new StringBuilder().append('%').append(names(flags & ~UPPER));
        if (index > 0 && !has(PREVIOUS)) {
            text.append(index).append('$');
        }
        if (width != -1) {
            text.append(width);
        }
        if (precision != -1) {
            text.append('.').append(precision);
        }
        return text.append(format.substring(end - (timeField == 0 ? 1 : 2), end)).toString();
    }
}
