package java.util.regex;

import java.util.Arrays;

/**
 * The instructions that the {@link Engine} runs. Each is {@link #WIDTH} ints: an operation and operands a to d. Jumps
 * are relative, so that the parser can insert a quantifier before code it has already emitted.
 */
final class Program {
    static final int WIDTH = 5;
    static final int UNBOUNDED = Integer.MAX_VALUE;

    /** The char a, which is no surrogate. */
    static final int CHAR = 0;
    /** From b to c members of class a, in mode d. */
    static final int RUN = 1;
    /** Goes on, or else jumps by a; the other way round if mode b is lazy. */
    static final int SPLIT = 2;
    static final int JUMP = 3;
    /** Starts group a. */
    static final int OPEN = 4;
    /** Ends group a. */
    static final int CLOSE = 5;
    /** Resets the counter of loop a, which is in mode b. A LOOP follows. */
    static final int ENTER = 6;
    /** Runs the body that follows from b to c times, then jumps by a. */
    static final int LOOP = 7;
    /** The anchor that letter a names, under flags b. */
    static final int ANCHOR = 8;
    /** The text of group a, under flags b. */
    static final int BACK_REFERENCE = 9;
    /** Runs the body that follows, without coming back into it, and jumps by a. */
    static final int ATOMIC = 10;
    /** Jumps by a if the body that follows matches here; if b is 1, if it does not. */
    static final int AHEAD = 11;
    /** Like AHEAD, for a body of at most c chars that ends here. */
    static final int BEHIND = 12;
    /** Ends the pattern or a body. */
    static final int ACCEPT = 13;

    static final int GREEDY = 0;
    static final int LAZY = 1;
    static final int POSSESSIVE = 2;

    int[] code = new int[8 * WIDTH];
    int size;
    CharClass[] classes = new CharClass[4];
    private int classCount;
    String[] groupNames = new String[4];
    int groupCount;
    int loopCount;
    /** One bit for each of the first loops: whether its success depends on nothing but the position. */
    long independentLoops;

    void emit(int operation, int a, int b) {
        insert(size, operation, a, b, 0);
    }

    void insert(int at, int operation, int a, int b, int c) {
        if (size == code.length) {
            code = Arrays.copyOf(code, 2 * size);
        }
        System.arraycopy(code, at, code, at + WIDTH, size - at);
        size += WIDTH;
        code[at] = operation;
        code[at + 1] = a;
        code[at + 2] = b;
        code[at + 3] = c;
        code[at + 4] = GREEDY;
    }

    /** Makes the code from {@code start} on the body of an ATOMIC, AHEAD or BEHIND. */
    void enclose(int start, int operation, int b, int c) {
        emit(ACCEPT, 0, 0);
        insert(start, operation, size + WIDTH - start, b, c);
    }

    int addClass(CharClass members) {
        if (classCount == classes.length) {
            classes = Arrays.copyOf(classes, 2 * classCount);
        }
        classes[classCount] = members;
        return classCount++;
    }

    int addGroup(String name) {
        if (++groupCount == groupNames.length) {
            groupNames = Arrays.copyOf(groupNames, 2 * groupCount);
        }
        groupNames[groupCount] = name;
        return groupCount;
    }

    /** -1 if no group has the name. */
    int groupNumber(String name) {
        for (int group = 1; group <= groupCount; group++) {
            if (name.equals(groupNames[group])) {
                return group;
            }
        }
        return -1;
    }
}
