package java.util.regex;

/**
 * Compiles a regular expression in one pass. Each method that reads a construct emits its code, and returns the most
 * chars that it can match, which bounds the search of a look-behind.
 */
final class Parser extends ClassParser {
    private static final int WIDTH = Program.WIDTH;

    private final Program program = new Program();
    private boolean hasBackReference;

    Parser(String regex, int flags) {
        super(regex, flags);
    }

    Program parse() {
        alternatives();
        if (peek() != END) {
            throw error("Unmatched closing ')'");
        }
        program.emit(Program.ACCEPT, 0, 0);
        if (hasBackReference) {
            program.independentLoops = 0;
        }
        return program;
    }

    private static int capped(long length) {
        return (int) Math.min(length, Program.UNBOUNDED);
    }

    private int alternatives() {
        int longest = 0;
        // Until their target is known, the jumps out of the alternatives are chained through their operands.
        int lastJump = -1;
        while (true) {
            int start = program.size;
            int length = 0;
            for (int c; (c = peek()) != END && c != '|' && c != ')'; ) {
                length = capped((long) length + quantified());
            }
            longest = Math.max(longest, length);
            if (!accept('|')) {
                break;
            }
            program.insert(start, Program.SPLIT, program.size + 2 * WIDTH - start, Program.GREEDY, 0);
            program.emit(Program.JUMP, lastJump, 0);
            lastJump = program.size - WIDTH;
        }
        while (lastJump >= 0) {
            int previous = program.code[lastJump + 1];
            program.code[lastJump + 1] = program.size - lastJump;
            lastJump = previous;
        }
        return longest;
    }

    private int quantified() {
        int start = program.size;
        int firstLoop = program.loopCount;
        int length = atom();
        int c = peek();
        if (length < 0 || c != '*' && c != '+' && c != '?' && c != '{') {
            return Math.max(length, 0);
        }
        at++;
        int min = c == '+' ? 1 : 0;
        int max = c == '?' ? 1 : Program.UNBOUNDED;
        if (c == '{') {
            min = count(digits(1, 10, "Illegal repetition"));
            if (!accept(',')) {
                max = min;
            } else if (peek() != '}') {
                max = count(0);
            }
            if (next() != '}') {
                throw error("Unclosed counted closure");
            }
            if (max < min) {
                throw error("Illegal repetition range");
            }
        }
        int mode = accept('?') ? Program.LAZY : accept('+') ? Program.POSSESSIVE : Program.GREEDY;
        if (!repeatAsRun(start, min, max, mode)) {
            repeat(start, firstLoop, min, max, mode);
        }
        return capped((long) length * max);
    }

    private int count(long value) {
        for (int digit; (digit = digit(10)) >= 0; ) {
            value = value * 10 + digit;
            if (value > Integer.MAX_VALUE) {
                throw error("Illegal repetition range");
            }
        }
        return (int) value;
    }

    /** Repeats the code from {@code start} on in one instruction, if it matches just one character. */
    private boolean repeatAsRun(int start, int min, int max, int mode) {
        int[] code = program.code;
        if (program.size != start + WIDTH) {
            return false;
        }
        if (code[start] == Program.CHAR) {
            code[start] = Program.RUN;
            code[start + 1] = program.addClass(CharClass.range(code[start + 1], code[start + 1], 0));
        } else if (code[start] != Program.RUN || code[start + 2] != 1 || code[start + 3] != 1) {
            return false;
        }
        code[start + 2] = min;
        code[start + 3] = max;
        code[start + 4] = mode;
        return true;
    }

    private void repeat(int start, int firstLoop, int min, int max, int mode) {
        if (min == 0 && max == 1) {
            program.insert(start, Program.SPLIT, program.size + WIDTH - start, mode, 0);
        } else {
            markDependent(firstLoop);
            int loop = program.loopCount++;
            if (max == Program.UNBOUNDED && loop < Long.SIZE) {
                program.independentLoops |= 1L << loop;
            }
            program.insert(start, Program.LOOP, program.size + 2 * WIDTH - start, min, max);
            program.emit(Program.JUMP, start - program.size, 0);
            program.insert(start, Program.ENTER, loop, mode, 0);
        }
        if (mode == Program.POSSESSIVE) {
            markDependent(firstLoop);
            program.enclose(start, Program.ATOMIC, 0, 0);
        }
    }

    private void markDependent(int firstLoop) {
        if (firstLoop < Long.SIZE) {
            program.independentLoops &= (1L << firstLoop) - 1;
        }
    }

    /** -1 for a change of flags, which cannot be repeated. */
    private int atom() {
        if (peek() == '{') {
            return 0;
        }
        int c = next();
        return switch (c) {
            case '(' -> group();
            case '[' -> oneOf(bracketed());
            case '.' -> oneOf(CharClass.ranges(has(Pattern.DOTALL) ? ""
                    : has(Pattern.UNIX_LINES) ? "\n\n" : CharProperties.LINE_ENDS).complement());
            case '^' -> anchor(has(Pattern.MULTILINE) ? c : 'A');
            case '$' -> anchor(has(Pattern.MULTILINE) ? c : 'Z');
            case '\\' -> escape();
            case '*', '+', '?' -> throw error("Dangling meta character '" + (char) c + "'");
            default -> literal(c % QUOTED);
        };
    }

    private int literal(int c) {
        if (has(Pattern.CASE_INSENSITIVE) || c >= Character.MIN_SURROGATE) {
            return oneOf(CharClass.range(c, c, flags));
        }
        program.emit(Program.CHAR, c, 0);
        return 1;
    }

    private int oneOf(CharClass members) {
        program.insert(program.size, Program.RUN, program.addClass(members), 1, 1);
        return 2;
    }

    private int anchor(int letter) {
        program.emit(Program.ANCHOR, letter, flags);
        return 0;
    }

    private int escape() {
        int letter = nextRaw();
        if ("AzZGbB".indexOf(letter) >= 0) {
            return anchor(letter);
        }
        if (letter == 'R') {
            program.emit(Program.SPLIT, 4 * WIDTH, Program.GREEDY);
            program.emit(Program.CHAR, '\r', 0);
            program.emit(Program.CHAR, '\n', 0);
            program.emit(Program.JUMP, 2 * WIDTH, 0);
            return oneOf(CharClass.ranges(CharProperties.VERTICAL_SPACE));
        }
        if (letter == 'k' || letter >= '1' && letter <= '9') {
            hasBackReference = true;
            program.emit(Program.BACK_REFERENCE, letter == 'k' ? namedReference() : reference(letter - '0'), flags);
            return Program.UNBOUNDED;
        }
        CharClass named = namedClass(letter);
        return named != null ? oneOf(named) : literal(escapedChar(letter));
    }

    /** Further digits belong to the number as long as there is such a group. */
    private int reference(int group) {
        for (int c; (c = peek()) >= '0' && c <= '9' && group * 10 + c - '0' <= program.groupCount; at++) {
            group = group * 10 + c - '0';
        }
        return group;
    }

    private int namedReference() {
        if (next() != '<') {
            throw error("\\k is not followed by '<' for named capturing group");
        }
        String name = groupName(next());
        int group = program.groupNumber(name);
        if (group < 0) {
            throw error("named capturing group <" + name + "> does not exist");
        }
        return group;
    }

    private String groupName(int c) {
        if (!isLetter(c)) {
            throw error("capturing group name does not start with a Latin letter");
        }
        StringBuilder name = new StringBuilder();
        for (; isLetter(c) || c >= '0' && c <= '9'; c = next()) {
            name.append((char) c);
        }
        if (c != '>') {
            throw error("named capturing group is missing trailing '>'");
        }
        return name.toString();
    }

    private int group() {
        if (!accept('?')) {
            return capture(null);
        }
        int outerFlags = flags;
        int kind = next();
        if (kind == '>' || kind == '=' || kind == '!') {
            return enclosed(kind == '>' ? Program.ATOMIC : Program.AHEAD, kind == '!');
        }
        if (kind == '<') {
            kind = next();
            if (kind == '=' || kind == '!') {
                return enclosed(Program.BEHIND, kind == '!');
            }
            String name = groupName(kind);
            if (program.groupNumber(name) >= 0) {
                throw error("Named capturing group <" + name + "> is already defined");
            }
            return capture(name);
        }
        for (boolean on = true; kind != ':'; kind = next()) {
            // The place of each letter is its flag's bit.
            int bit = "dixm\0su\0U".indexOf(kind);
            if (kind == ')') {
                return -1;
            } else if (kind == '-' && on) {
                on = false;
            } else if (bit < 0 || kind == 0) {
                throw error("Unknown inline modifier");
            } else {
                int changed = 1 << bit | (kind == 'U' ? Pattern.UNICODE_CASE : 0);
                flags = on ? flags | changed : flags & ~changed;
            }
        }
        return body(outerFlags);
    }

    private int capture(String name) {
        int group = program.addGroup(name);
        program.emit(Program.OPEN, group, 0);
        int length = body(flags);
        program.emit(Program.CLOSE, group, 0);
        return length;
    }

    private int enclosed(int operation, boolean negated) {
        int start = program.size;
        int firstLoop = program.loopCount;
        int length = body(flags);
        markDependent(firstLoop);
        program.enclose(start, operation, negated ? 1 : 0, length);
        return operation == Program.ATOMIC ? length : 0;
    }

    private int body(int outerFlags) {
        int length = alternatives();
        if (next() != ')') {
            throw error("Unclosed group");
        }
        flags = outerFlags;
        return length;
    }
}
