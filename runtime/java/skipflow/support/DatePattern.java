package skipflow.support;

/** One element of a date pattern, linked to those that follow: a run of one letter, or literal text. */
public final class DatePattern {
    /** Zero for literal text. */
    public final char letter;
    public final int count;
    public final String literal;
    public DatePattern next;

    private DatePattern(char letter, int count, String literal) {
        this.letter = letter;
        this.count = count;
        this.literal = literal;
    }

    /** The list starts with an empty literal. Null if a quotation is not closed. Brackets count as letters if asked. */
    public static DatePattern parse(String pattern, boolean brackets) {
        DatePattern first = new DatePattern('\0', 0, "");
        DatePattern last = first;
        boolean quoted = false;
        for (int at = 0; at < pattern.length(); ) {
            int start = at;
            char c = pattern.charAt(at++);
            boolean isLetter = (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
            if (c == '\'' && !pattern.startsWith("'", at)) {
                quoted = !quoted;
            } else if (!quoted && (isLetter || brackets && (c == '[' || c == ']'))) {
                while (isLetter && at < pattern.length() && pattern.charAt(at) == c) {
                    at++;
                }
                last = last.next = new DatePattern(c, at - start, null);
            } else {
                at += c == '\'' ? 1 : 0;
                last = last.next = new DatePattern('\0', 0, String.valueOf(c));
            }
        }
        return quoted ? null : first;
    }

    /** The English pattern for styles from 0, full, to 3, short; -1 leaves that half out. */
    public static String localized(int dateStyle, int timeStyle) {
        String date = switch (dateStyle) {
            case 0 -> "EEEE, MMMM d, y";
            case 1 -> "MMMM d, y";
            case 2 -> "MMM d, y";
            default -> "M/d/yy";
        };
        String time = timeStyle == 3 ? "h:mm\u202Fa"
                : "h:mm:ss\u202Fa" + (timeStyle == 0 ? " zzzz" : timeStyle == 1 ? " z" : "");
        return dateStyle < 0 ? time : timeStyle < 0 ? date : date + ", " + time;
    }

    /** Where the digits that start here end, but no later than {@code limit}. */
    public static int digitsEnd(String text, int at, int limit) {
        while (at < Math.min(limit, text.length()) && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
