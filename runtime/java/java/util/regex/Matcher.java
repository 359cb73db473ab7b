package java.util.regex;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import skipflow.support.Sequence;

/** Matches a {@link Pattern} against a text. */
public final class Matcher implements MatchResult {
    private Pattern pattern;
    private Engine engine;
    private boolean matched;
    /** Where the next {@code find} starts: one past an empty match, so that it is not found again. */
    private int searchStart;
    private int appendStart;

    Matcher(Pattern pattern, CharSequence text) {
        this.pattern = pattern;
        engine = new Engine(pattern.program);
        reset(text);
    }

    public Pattern pattern() {
        return pattern;
    }

    public Matcher usePattern(Pattern pattern) {
        if (pattern == null) {
            throw new IllegalArgumentException("Pattern cannot be null");
        }
        Engine old = engine;
        this.pattern = pattern;
        engine = new Engine(pattern.program);
        engine.text = old.text;
        engine.from = old.from;
        engine.to = old.to;
        engine.previousEnd = old.previousEnd;
        engine.transparent = old.transparent;
        engine.anchoring = old.anchoring;
        Arrays.fill(engine.registers, -1);
        return this;
    }

    public Matcher reset() {
        return region(0, engine.text.length());
    }

    public Matcher reset(CharSequence text) {
        engine.text = text;
        return reset();
    }

    public Matcher region(int start, int end) {
        int length = engine.text.length();
        if (start < 0 || start > length || end < start || end > length) {
            throw new IndexOutOfBoundsException(
                    start < 0 || start > length ? "start" : end < 0 || end > length ? "end" : "start > end");
        }
        engine.from = start;
        engine.to = end;
        engine.previousEnd = start;
        searchStart = start;
        appendStart = 0;
        matched = false;
        return this;
    }

    public int regionStart() {
        return engine.from;
    }

    public int regionEnd() {
        return engine.to;
    }

    public boolean hasTransparentBounds() {
        return engine.transparent;
    }

    public Matcher useTransparentBounds(boolean transparent) {
        engine.transparent = transparent;
        return this;
    }

    public boolean hasAnchoringBounds() {
        return engine.anchoring;
    }

    public Matcher useAnchoringBounds(boolean anchoring) {
        engine.anchoring = anchoring;
        return this;
    }

    public boolean hitEnd() {
        return engine.hitEnd;
    }

    public boolean requireEnd() {
        return engine.requireEnd;
    }

    public boolean matches() {
        return search(engine.from, engine.from, true);
    }

    public boolean lookingAt() {
        return search(engine.from, engine.from, false);
    }

    public boolean find() {
        return search(searchStart, engine.to, false);
    }

    public boolean find(int start) {
        if (start < 0 || start > engine.text.length()) {
            throw new IndexOutOfBoundsException("Illegal start index");
        }
        reset();
        engine.previousEnd = start;
        return search(start, engine.to, false);
    }

    private boolean search(int first, int last, boolean toEnd) {
        matched = engine.search(first, last, toEnd);
        if (matched) {
            int end = engine.registers[1];
            engine.previousEnd = end;
            searchStart = end == engine.registers[0] ? end + 1 : end;
        }
        return matched;
    }

    @Override
    public boolean hasMatch() {
        return matched;
    }

    @Override
    public int groupCount() {
        return pattern.program.groupCount;
    }

    @Override
    public Map<String, Integer> namedGroups() {
        return pattern.namedGroups();
    }

    @Override
    public int start() {
        return start(0);
    }

    @Override
    public int start(int group) {
        return engine.registers[firstRegister(group)];
    }

    @Override
    public int start(String name) {
        return start(number(name));
    }

    @Override
    public int end() {
        return end(0);
    }

    @Override
    public int end(int group) {
        return engine.registers[firstRegister(group) + 1];
    }

    @Override
    public int end(String name) {
        return end(number(name));
    }

    @Override
    public String group() {
        return group(0);
    }

    @Override
    public String group(int group) {
        int start = start(group);
        return start < 0 ? null : slice(start, end(group));
    }

    @Override
    public String group(String name) {
        return group(number(name));
    }

    private int firstRegister(int group) {
        if (!matched) {
            throw new IllegalStateException("No match found");
        }
        if (group < 0 || group > groupCount()) {
            throw new IndexOutOfBoundsException("No group " + group);
        }
        return 2 * group;
    }

    private int number(String name) {
        firstRegister(0);
        int group = pattern.program.groupNumber(name);
        if (group < 0) {
            throw new IllegalArgumentException("No group with name <" + name + ">");
        }
        return group;
    }

    private String slice(int start, int end) {
        return engine.text.subSequence(start, end).toString();
    }

    public MatchResult toMatchResult() {
        Matcher copy = new Matcher(pattern, engine.text.toString());
        copy.matched = matched;
        System.arraycopy(engine.registers, 0, copy.engine.registers, 0, engine.registers.length);
        return copy;
    }

    public Stream<MatchResult> results() {
        return Sequence.stream(() -> find() ? toMatchResult() : null);
    }

    public static String quoteReplacement(String text) {
        return text.replace("\\", "\\\\").replace("$", "\\$");
    }

    public Matcher appendReplacement(StringBuilder out, String replacement) {
        String expanded = expand(replacement);
        out.append(slice(appendStart, start())).append(expanded);
        appendStart = end();
        return this;
    }

    public Matcher appendReplacement(StringBuffer out, String replacement) {
        StringBuilder piece = new StringBuilder();
        appendReplacement(piece, replacement);
        out.append(piece.toString());
        return this;
    }

    public StringBuilder appendTail(StringBuilder out) {
        return out.append(slice(appendStart, engine.text.length()));
    }

    public StringBuffer appendTail(StringBuffer out) {
        return out.append(slice(appendStart, engine.text.length()));
    }

    public String replaceAll(String replacement) {
        return replace(replacement, null, true);
    }

    public String replaceAll(Function<MatchResult, String> replacer) {
        return replace(null, Objects.requireNonNull(replacer), true);
    }

    public String replaceFirst(String replacement) {
        return replace(Objects.requireNonNull(replacement, "replacement"), null, false);
    }

    public String replaceFirst(Function<MatchResult, String> replacer) {
        return replace(null, Objects.requireNonNull(replacer), false);
    }

    private String replace(String replacement, Function<MatchResult, String> replacer, boolean all) {
        reset();
        if (!find()) {
            return engine.text.toString();
        }
        StringBuilder out = new StringBuilder();
        do {
            appendReplacement(out, replacer == null ? replacement : replacer.apply(this));
        } while (all && find());
        return appendTail(out).toString();
    }

    private String expand(String replacement) {
        if (replacement.indexOf('$') < 0 && replacement.indexOf('\\') < 0) {
            return replacement;
        }
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < replacement.length(); ) {
            char c = replacement.charAt(at++);
            if (c != '$' && c != '\\') {
                out.append(c);
            } else if (at == replacement.length()) {
                throw new IllegalArgumentException(c == '$' ? "Illegal group reference: group index is missing"
                        : "character to be escaped is missing");
            } else if (c == '\\') {
                out.append(replacement.charAt(at++));
            } else {
                at = expandReference(replacement, at, out);
            }
        }
        return out.toString();
    }

    /** Appends the group named after a dollar sign, and returns where the reference ends. */
    private int expandReference(String replacement, int start, StringBuilder out) {
        int at = start + 1;
        int group = digitAt(replacement, start);
        if (replacement.charAt(start) == '{') {
            while (digitAt(replacement, at) >= 0
                    || at < replacement.length() && ClassParser.isLetter(replacement.charAt(at))) {
                at++;
            }
            String name = replacement.substring(start + 1, at);
            group = pattern.program.groupNumber(name);
            if (!replacement.startsWith("}", at++) || group < 0) {
                throw new IllegalArgumentException(name.isEmpty() ? "named capturing group has 0 length name"
                        : !replacement.startsWith("}", at - 1) ? "named capturing group is missing trailing '}'"
                        : digitAt(name, 0) >= 0 ? "capturing group name {" + name + "} starts with digit character"
                        : "No group with name {" + name + "}");
            }
        } else if (group < 0) {
            throw new IllegalArgumentException("Illegal group reference");
        } else {
            for (int digit; (digit = digitAt(replacement, at)) >= 0 && group * 10 + digit <= groupCount(); at++) {
                group = group * 10 + digit;
            }
        }
        String text = group(group);
        out.append(text == null ? "" : text);
        return at;
    }

    private static int digitAt(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9' ? text.charAt(at) - '0' : -1;
    }

    @Override
    public String toString() {
        return "java.util.regex.Matcher[pattern=" + pattern.pattern() + " region=" + engine.from + "," + engine.to
                + " lastmatch=" + (matched && group() != null ? group() : "") + "]";
    }
}
