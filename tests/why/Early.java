public class Early {
    interface Alarm {
        int ring();
    }

    static class Bell implements Alarm {
        public int ring() { return 1; }
    }

    static class Horn implements Alarm {
        public int ring() { return 2; }
    }

    static final Alarm USED = new Bell();
    static final Alarm SPARE = spare();
    static int rings;

    static Alarm spare() {
        return new Horn();
    }

    static class Count {
        static int first = rings;
    }

    static class Copy {
        static int first = Count.first;
    }

    public static void main(String[] args) {
        rings += USED.ring();
        System.out.println(Copy.first);
    }
}
