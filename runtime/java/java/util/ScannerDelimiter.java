package java.util;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the bounds of tokens by a pattern. A scanner that keeps to white space never makes one. */
final class ScannerDelimiter {
    private final ScannerInput input;
    private final Matcher matcher;

    ScannerDelimiter(Pattern pattern, ScannerInput input) {
        this.input = input;
        matcher = pattern.matcher(input).useTransparentBounds(true).useAnchoringBounds(false);
    }

    Pattern pattern() {
        return matcher.pattern();
    }

    int tokenStart() {
        return input.search(matcher, input.position, Integer.MAX_VALUE, true) ? matcher.end() : input.position;
    }

    /** Unlike a search, this does not wait to see how far the delimiter goes. */
    int tokenEnd(int start) {
        while (true) {
            matcher.region(start, input.limit);
            boolean found = matcher.find() && (matcher.end() > start || matcher.find());
            boolean settled = found && !(matcher.requireEnd() && matcher.end() == input.limit);
            if (settled || !input.fillAmply()) {
                return found ? matcher.start() : input.limit;
            }
        }
    }
}
