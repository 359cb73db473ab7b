package java.time.format;

import java.time.temporal.ChronoField;
import skipflow.support.DatePattern;

/** Reads the fields of one text by a pattern. After a failure, {@link #at} is where it failed. */
final class PatternReader {
    private final String text;
    int at;
    Parsed fields = new Parsed();

    PatternReader(String text) {
        this.text = text;
    }

    /** Reads up to the end of the pattern or of its optional section. */
    boolean section(DatePattern first) {
        for (DatePattern element = first; element != null && element.letter != ']'; element = element.next) {
            if (element.letter == '[') {
                int start = at;
                Parsed before = fields.copy();
                if (!section(element.next)) {
                    at = start;
                    fields = before;
                }
                element = PatternLetters.sectionEnd(element);
            } else if (!read(element)) {
                return false;
            }
        }
        return true;
    }

    private boolean read(DatePattern element) {
        ChronoField field = PatternLetters.field(element);
        if (field == null) {
            return accept(element.literal);
        }
        if (field == ChronoField.OFFSET_SECONDS) {
            return offset();
        }
        if (!PatternLetters.isName(element)) {
            return number(element, field);
        }
        for (int value = (int) field.range().getMinimum(); value <= field.range().getMaximum(); value++) {
            if (accept(PatternLetters.name(element, value))) {
                return isDerived(element) || fields.put(field, value);
            }
        }
        return false;
    }

    /** Quarters and weeks are read, but take no part in finding the date. */
    private static boolean isDerived(DatePattern element) {
        return "QqYwW".indexOf(element.letter) >= 0;
    }

    private static boolean hasFixedWidth(DatePattern element) {
        return element != null && (element.letter == 'S' || element.letter == 'D' && element.count == 3
                || element.count == 2 && "uyYMLdHhKkms".indexOf(element.letter) >= 0);
    }

    private boolean number(DatePattern element, ChronoField field) {
        boolean fraction = element.letter == 'S' || element.letter == 'f';
        if (element.letter == 'f' && !accept(".")) {
            return true;
        }
        boolean isYear = "uyY".indexOf(element.letter) >= 0;
        boolean signed = isYear && element.count != 2 && (text.startsWith("-", at) || text.startsWith("+", at));
        int start = signed ? at + 1 : at;
        int end = DatePattern.digitsEnd(text, start,
                start + (hasFixedWidth(element) ? element.count : element.letter == 'f' ? 9 : 18));
        if (!hasFixedWidth(element)) {
            // Numbers of fixed width that follow at once keep their digits.
            for (DatePattern next = element.next; hasFixedWidth(next); next = next.next) {
                end = Math.min(end, Math.max(end - next.count, start + element.count));
            }
        }
        int length = end - start;
        if (length < (element.letter == 'f' ? 0 : element.count)
                || isYear && element.count >= 4 && length > element.count && !signed) {
            return false;
        }
        String digits = text.substring(at, end);
        long value = Long.parseLong(fraction ? (digits + "000000000").substring(0, 9) : digits);
        if (isYear && element.count == 2) {
            value += 2000;
        } else if (field == ChronoField.DAY_OF_WEEK) {
            value = (value + 5) % 7 + 1;
        }
        if (!isDerived(element) && !fields.put(field, value)) {
            return false;
        }
        at = end;
        return true;
    }

    private boolean offset() {
        boolean named = accept("Z") || accept("UTC") || accept("GMT") || accept("Etc/UTC");
        int sign = text.startsWith("+", at) ? 1 : text.startsWith("-", at) ? -1 : 0;
        if (sign == 0 || DatePattern.digitsEnd(text, at + 1, at + 3) != at + 3) {
            return named && fields.put(ChronoField.OFFSET_SECONDS, 0);
        }
        int minutes = 60 * Integer.parseInt(text.substring(at + 1, at + 3));
        at += 3;
        int start = text.startsWith(":", at) ? at + 1 : at;
        if (DatePattern.digitsEnd(text, start, start + 2) == start + 2) {
            at = start + 2;
            minutes += Integer.parseInt(text.substring(start, at));
        }
        return fields.put(ChronoField.OFFSET_SECONDS, sign * 60 * minutes);
    }

    private boolean accept(String word) {
        boolean found = text.startsWith(word, at);
        at += found ? word.length() : 0;
        return found;
    }
}
