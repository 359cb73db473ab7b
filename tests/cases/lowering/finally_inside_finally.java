// Every way out of a try passes its finally, also where that holds further ones and is written only once.
import java.util.function.Supplier;

class Main {
    static StringBuilder log = new StringBuilder();

    static String leave(int how) {
        String assignedInside;
        outer:
        for (int round = 0; round < 2; round++) {
            try {
                if (how == 0) break outer;
                if (how == 1) continue;
                if (how == 2) return "returned " + round;
                if (how == 3) throw new RuntimeException("thrown " + round);
                assignedInside = "normal " + round;
            } finally {
                try {
                    log.append('a');
                } finally {
                    try {
                        log.append('b');
                    } finally {
                        Supplier<Object> copied = () -> new Object() {
                            public String toString() { return "c" + how; }
                        };
                        log.append(copied.get());
                    }
                }
            }
            log.append(assignedInside);
        }
        return "end";
    }

    @SuppressWarnings("finally")
    static int abandonedReturn() {
        int value = 1;
        try {
            return value;
        } finally {
            value = 5;
            try {
                try {
                    return 2;
                } finally {
                    throw new IllegalStateException();
                }
            } catch (IllegalStateException e) {
                log.append("dropped " + value);
            }
        }
    }

    static double yieldThroughFinally(int key) {
        return switch (key) {
            case 0 -> {
                try {
                    try {
                        yield 1.5;
                    } finally {
                        log.append("inner ");
                    }
                } finally {
                    log.append("outer ");
                }
            }
            default -> key;
        };
    }

    static int deep(int n) {
        try { n++; } finally { try { n /= n; } finally { try { n += 10 / n; } finally { try { n += 20 / n; } finally {
        try { n += 30 / n; } finally { try { n += 40 / n; } finally { try { n += 50 / n; } finally {
        try { n += 60 / n; } finally { n = -n; } } } } } } } }
        return n;
    }

    public static void main(String[] args) {
        for (int how = 0; how < 5; how++) {
            try {
                System.out.println(leave(how) + " " + log);
            } catch (RuntimeException e) {
                System.out.println(e.getMessage() + " " + log);
            }
            log.setLength(0);
        }
        System.out.println(abandonedReturn() + " " + log);
        System.out.println(yieldThroughFinally(0) + " " + yieldThroughFinally(3) + " " + log);
        System.out.println(deep(3));
    }
}
