// A handler sees each variable as it was when the exception was thrown, not as it was before or after.
class Main {
    static int calls;

    static int step(int failAt) {
        if (++calls == failAt) {
            throw new IllegalStateException("call " + calls);
        }
        return calls;
    }

    static String stages(int failAt) {
        calls = 0;
        int stage = 0;
        long wide = -1;
        String name = "none";
        try {
            stage = 1;
            wide = step(failAt);
            name = "first";
            stage += step(failAt) + (stage = 10) + step(failAt);
            for (int round = 0; round < 2; round++) {
                try {
                    name += round;
                    stage++;
                    wide *= step(failAt);
                } catch (ArithmeticException never) {
                    stage = -1;
                }
            }
        } catch (IllegalStateException e) {
            return e.getMessage() + " " + stage + " " + wide + " " + name;
        }
        return "done " + stage + " " + wide + " " + name;
    }

    static int insideAnExpression(int divisor) {
        return step(0) * 1000 + switch (divisor) {
            default -> {
                try {
                    yield 100 / divisor;
                } catch (ArithmeticException e) {
                    yield -1;
                }
            }
        };
    }

    static int retries() {
        int attempts = 0;
        int[] cells = new int[2];
        for (int index = 5; ; ) {
            try {
                attempts++;
                cells[index--] = attempts;
                return cells[1] * 10 + index;
            } catch (ArrayIndexOutOfBoundsException e) {
                attempts += 10;
            }
        }
    }

    public static void main(String[] args) {
        for (int failAt = 1; failAt <= 6; failAt++) {
            System.out.println(stages(failAt));
        }
        calls = 0;
        System.out.println(insideAnExpression(0) + " " + insideAnExpression(7));
        System.out.println(retries());
    }
}
