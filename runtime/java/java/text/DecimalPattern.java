package java.text;

/** Reads one half of a {@link DecimalFormat} pattern: a prefix, the digits, and a suffix. */
final class DecimalPattern {
    private static final String NUMERIC = "#0,.";

    private final String pattern;
    private final DecimalFormatSymbols symbols;
    /** Where this half ends: at a semicolon, or at the pattern's end. */
    int end;
    final String prefix;
    final String suffix;
    int multiplier = 1;
    int integerHashes;
    int integerZeros;
    int fractionZeros;
    int fractionHashes;
    int exponentZeros;
    /** -1 without a comma. */
    int groupingSize = -1;
    boolean hasPoint;

    DecimalPattern(String pattern, int start, DecimalFormatSymbols symbols) {
        this.pattern = pattern;
        this.symbols = symbols;
        end = start;
        prefix = affix(true);
        while (NUMERIC.indexOf(peek()) >= 0) {
            numeric(pattern.charAt(end++));
        }
        if (peek() == 'E') {
            for (end++; peek() == '0'; end++) {
                exponentZeros++;
            }
            require(exponentZeros > 0, "Malformed exponential pattern");
        }
        require(groupingSize != 0, "Malformed pattern");
        suffix = affix(false);
    }

    private char peek() {
        return end < pattern.length() ? pattern.charAt(end) : ';';
    }

    private void require(boolean condition, String complaint) {
        if (!condition) {
            throw new IllegalArgumentException(complaint + " \"" + pattern + "\"");
        }
    }

    private void numeric(char c) {
        if (c == '.') {
            require(!hasPoint, "Multiple decimal separators in pattern");
            hasPoint = true;
        } else if (c == ',') {
            groupingSize = 0;
        } else if (hasPoint) {
            require(c == '#' || fractionHashes == 0, integerZeros + fractionZeros > 0 ? "Unexpected '0' in pattern"
                    : "Malformed pattern");
            fractionZeros += c == '0' ? 1 : 0;
            fractionHashes += c == '#' ? 1 : 0;
        } else {
            require(c == '0' || integerZeros == 0, "Malformed pattern");
            integerZeros += c == '0' ? 1 : 0;
            integerHashes += c == '#' ? 1 : 0;
            groupingSize += groupingSize >= 0 ? 1 : 0;
        }
    }

    private String affix(boolean isPrefix) {
        StringBuilder text = new StringBuilder();
        boolean quoted = false;
        while (end < pattern.length() && (quoted || peek() != ';' && !(isPrefix && NUMERIC.indexOf(peek()) >= 0))) {
            char c = pattern.charAt(end++);
            if (c == '\'' && peek() != c) {
                quoted = !quoted;
            } else if (c == '\'' || quoted) {
                end += c == '\'' ? 1 : 0;
                text.append(c);
            } else if (NUMERIC.indexOf(c) >= 0) {
                numeric(c);
            } else if (c == '%' || c == '\u2030') {
                require(multiplier == 1, "Too many percent/per mille characters in pattern");
                multiplier = c == '%' ? 100 : 1000;
                text.append(c == '%' ? symbols.getPercent() : symbols.getPerMill());
            } else if (c == '\u00A4') {
                text.append(symbols.getCurrencySymbol());
            } else {
                text.append(c == '-' ? symbols.getMinusSign() : c);
            }
        }
        require(!quoted, "Malformed pattern");
        return text.toString();
    }
}
