package java.util.regex;

import java.util.Arrays;

/** Runs a {@link Program} by backtracking. Its choices are kept on the heap, so no input overflows the stack. */
final class Engine {
    private static final int WIDTH = Program.WIDTH;
    private static final int ANYWHERE = -1;
    /** After so many rounds of loops in one search, failures are remembered, which tames patterns like (a+)+b. */
    private static final int PATIENCE = 10_000;

    private final Program program;
    /** The start and end of each group, then the starts of open groups, then each loop's count and last position. */
    final int[] registers;
    private final int openBase;
    private final int loopBase;
    /** Frames of three ints: an instruction, a position and a limit; or a register's complement and its old value. */
    private int[] stack = new int[24];
    private int top;
    private int rounds;
    private boolean[][] tried;

    CharSequence text;
    int from;
    int to;
    int previousEnd;
    boolean transparent;
    boolean anchoring = true;
    boolean hitEnd;
    boolean requireEnd;

    Engine(Program program) {
        this.program = program;
        openBase = 2 * (program.groupCount + 1);
        loopBase = openBase + program.groupCount + 1;
        registers = new int[loopBase + 2 * program.loopCount];
    }

    /** Tries each start from {@code first} to {@code last}, and leaves the match in the registers. */
    boolean search(int first, int last, boolean toEnd) {
        for (int i = 0; i < openBase; i++) {
            registers[i] = -1;
        }
        hitEnd = false;
        requireEnd = false;
        rounds = 0;
        tried = null;
        top = 0;
        int[] code = program.code;
        for (int start = first; start <= last; start++) {
            if (start < to && cannotRead(0, text.charAt(start))) {
                continue;
            }
            int end = run(0, start, to, toEnd ? to : ANYWHERE);
            if (end >= 0) {
                registers[0] = start;
                registers[1] = end;
                return true;
            }
            if (code[0] == Program.ANCHOR && code[1] == 'A') {
                break;
            }
            if (start < to && codePointAt(start, to) > 0xFFFF) {
                start++;
            }
        }
        return false;
    }

    /** A quick test of the next instruction that reads, which spares most hopeless attempts. */
    private boolean cannotRead(int pc, char c) {
        int[] code = program.code;
        while (code[pc] == Program.OPEN || code[pc] == Program.CLOSE) {
            pc += WIDTH;
        }
        if (code[pc] == Program.CHAR) {
            return c != code[pc + 1];
        }
        return code[pc] == Program.RUN && code[pc + 2] > 0 && c < Character.MIN_SURROGATE
                && !program.classes[code[pc + 1]].contains(c);
    }

    /** Where the code from {@code pc} to its ACCEPT ends, reading no further than {@code limit}; or -1. */
    private int run(int pc, int position, int limit, int requiredEnd) {
        int[] code = program.code;
        int base = top;
        while (true) {
            int a = code[pc + 1];
            int b = code[pc + 2];
            int next = pc + WIDTH;
            switch (code[pc]) {
                case Program.CHAR -> {
                    hitEnd |= position >= limit;
                    position = position < limit && text.charAt(position) == a ? position + 1 : -1;
                }
                case Program.RUN -> position = startRun(pc, position, limit);
                case Program.SPLIT -> next = choose(pc, b == Program.LAZY, position);
                case Program.JUMP -> next = pc + a;
                case Program.OPEN -> set(openBase + a, position);
                case Program.CLOSE -> {
                    set(2 * a, registers[openBase + a]);
                    set(2 * a + 1, position);
                }
                case Program.ENTER -> {
                    set(loopBase + 2 * a, 0);
                    set(loopBase + 2 * a + 1, -1);
                }
                case Program.LOOP -> next = loop(pc, position);
                case Program.ANCHOR -> position = atAnchor(a, b, position) ? position : -1;
                case Program.BACK_REFERENCE -> position = repeatGroup(a, b, position, limit);
                case Program.ATOMIC -> {
                    position = run(next, position, limit, ANYWHERE);
                    next = pc + a;
                }
                case Program.AHEAD, Program.BEHIND -> {
                    position = lookAround(pc, position) == (b == 0) ? position : -1;
                    next = pc + a;
                }
                default -> {
                    if (requiredEnd == ANYWHERE || position == requiredEnd) {
                        top = base;
                        return position;
                    }
                    position = -1;
                }
            }
            pc = next;
            while (position < 0) {
                if (top == base) {
                    return -1;
                }
                top -= 3;
                pc = stack[top];
                if (pc < 0) {
                    registers[~pc] = stack[top + 1];
                } else if (stack[top + 2] < 0) {
                    position = stack[top + 1];
                } else {
                    position = resumeRun(pc, stack[top + 1], stack[top + 2], limit);
                    pc += WIDTH;
                }
            }
        }
    }

    private void push(int first, int second, int third) {
        if (top == stack.length) {
            stack = Arrays.copyOf(stack, 2 * top);
        }
        stack[top] = first;
        stack[top + 1] = second;
        stack[top + 2] = third;
        top += 3;
    }

    private void set(int register, int value) {
        push(~register, registers[register], 0);
        registers[register] = value;
    }

    /** Takes one way from a SPLIT or LOOP, and keeps the other for later. */
    private int choose(int pc, boolean jumpFirst, int position) {
        int target = pc + program.code[pc + 1];
        push(jumpFirst ? pc + WIDTH : target, position, -1);
        return jumpFirst ? target : pc + WIDTH;
    }

    private int loop(int pc, int position) {
        int[] code = program.code;
        int loop = code[pc - WIDTH + 1];
        int counter = loopBase + 2 * loop;
        int count = registers[counter];
        boolean optional = count >= code[pc + 2];
        if (position == registers[counter + 1] || count >= code[pc + 3] || optional && triedBefore(loop, position)) {
            return pc + code[pc + 1];
        }
        set(counter, count + 1);
        set(counter + 1, position);
        return optional ? choose(pc, code[pc - WIDTH + 2] == Program.LAZY, position) : pc + WIDTH;
    }

    private boolean triedBefore(int loop, int position) {
        if (rounds < PATIENCE) {
            rounds++;
            return false;
        }
        if (loop >= Long.SIZE || (program.independentLoops >> loop & 1) == 0) {
            return false;
        }
        if (tried == null) {
            tried = new boolean[Long.SIZE][];
        }
        if (tried[loop] == null) {
            tried[loop] = new boolean[to + 1];
        }
        boolean before = tried[loop][position];
        tried[loop][position] = true;
        return before;
    }

    /** One frame stands for all the other lengths: it holds the least end if greedy, and the count left if lazy. */
    private int startRun(int pc, int position, int limit) {
        int[] code = program.code;
        CharClass members = program.classes[code[pc + 1]];
        int min = code[pc + 2];
        int mode = code[pc + 4];
        int wanted = mode == Program.LAZY ? min : code[pc + 3];
        int leastEnd = position;
        int count = 0;
        for (int next; count < wanted && (next = step(members, position, limit)) >= 0; ) {
            position = next;
            if (++count == min) {
                leastEnd = position;
            }
        }
        if (count < min) {
            return -1;
        }
        if (mode == Program.LAZY) {
            push(pc, position, code[pc + 3] - min);
        } else if (mode == Program.GREEDY && position > leastEnd) {
            push(pc, position, leastEnd);
        }
        return position;
    }

    private int resumeRun(int pc, int position, int bound, int limit) {
        if (program.code[pc + 4] == Program.LAZY) {
            position = bound == 0 ? -1 : step(program.classes[program.code[pc + 1]], position, limit);
            if (position >= 0) {
                push(pc, position, bound - 1);
            }
            return position;
        }
        char c;
        do {
            c = text.charAt(--position);
            if (Character.isLowSurrogate(c) && position > bound
                    && Character.isHighSurrogate(text.charAt(position - 1))) {
                c = text.charAt(--position);
            }
        } while (position > bound && cannotRead(pc + WIDTH, c));
        if (position > bound) {
            push(pc, position, bound);
        }
        return position;
    }

    private int step(CharClass members, int position, int limit) {
        if (position >= limit) {
            hitEnd = true;
            return -1;
        }
        int c = text.charAt(position);
        if (c >= Character.MIN_SURROGATE) {
            c = codePointAt(position, limit);
        }
        return !members.contains(c) ? -1 : c > 0xFFFF ? position + 2 : position + 1;
    }

    private int codePointAt(int position, int limit) {
        char c = text.charAt(position);
        if (Character.isHighSurrogate(c) && position + 1 < limit
                && Character.isLowSurrogate(text.charAt(position + 1))) {
            return Character.toCodePoint(c, text.charAt(position + 1));
        }
        return c;
    }

    private int repeatGroup(int group, int flags, int position, int limit) {
        if (group > program.groupCount || registers[2 * group] < 0) {
            return -1;
        }
        for (int i = registers[2 * group]; i < registers[2 * group + 1]; i++) {
            hitEnd |= position >= limit;
            if (position >= limit
                    || CharClass.fold(text.charAt(i), flags) != CharClass.fold(text.charAt(position++), flags)) {
                return -1;
            }
        }
        return position;
    }

    private int visibleStart() {
        return transparent ? 0 : from;
    }

    private int visibleEnd() {
        return transparent ? text.length() : to;
    }

    private boolean lookAround(int pc, int position) {
        int limit = visibleEnd();
        if (program.code[pc] == Program.AHEAD) {
            requireEnd |= position == limit && program.code[pc + 2] == 1;
            return run(pc + WIDTH, position, limit, ANYWHERE) >= 0;
        }
        int earliest = Math.max(visibleStart(), position - program.code[pc + 3]);
        for (int start = position; start >= earliest; start--) {
            if (run(pc + WIDTH, start, limit, position) >= 0) {
                return true;
            }
        }
        return false;
    }

    private boolean atAnchor(int letter, int flags, int position) {
        int start = anchoring ? from : 0;
        int end = anchoring ? to : text.length();
        switch (letter) {
            case 'A':
                return position == start;
            case 'G':
                return position == previousEnd;
            case 'z':
                hitEnd |= position == end;
                return position == end;
            case '^':
                hitEnd |= position == end;
                return position < end && (position == start || lineEndLength(position - 1, end, flags) == 1);
            case 'b', 'B':
                boolean atEnd = position >= visibleEnd();
                hitEnd |= atEnd;
                requireEnd |= atEnd;
                boolean wordBefore = position > visibleStart() && inWord(position - 1, flags);
                return wordBefore != (!atEnd && inWord(position, flags)) == (letter == 'b');
            default:
                int length = position < end ? lineEndLength(position, end, flags) : 0;
                if (length > 0 && position > 0 && lineEndLength(position - 1, end, flags) == 2) {
                    return false;
                }
                if (letter == '$' && length > 0) {
                    return true;
                }
                hitEnd |= position + length == end;
                requireEnd |= position + length == end;
                return position + length == end;
        }
    }

    private int lineEndLength(int position, int end, int flags) {
        char c = text.charAt(position);
        if ((flags & Pattern.UNIX_LINES) != 0) {
            return c == '\n' ? 1 : 0;
        }
        if (c == '\r' && position + 1 < end && text.charAt(position + 1) == '\n') {
            return 2;
        }
        return CharProperties.LINE_ENDS.indexOf(c) >= 0 ? 1 : 0;
    }

    private boolean inWord(int position, int flags) {
        int c = text.charAt(position);
        if (c < 0x80) {
            return c == '_' || c >= '0' && c <= '9' || ClassParser.isLetter(c);
        }
        boolean secondHalf = position > 0 && codePointAt(position - 1, position + 1) > 0xFFFF;
        c = codePointAt(secondHalf ? position - 1 : position, text.length());
        if (Character.getType(c) == Character.NON_SPACING_MARK) {
            return position > 0 && inWord(position - 1, flags);
        }
        return (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0 && CharProperties.ofEscape('w', flags).contains(c);
    }
}
