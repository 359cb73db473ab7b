class Traps {
    public static void main(String[] args) {
        Object one = new Object();
        Object other = new Object();
        if (one != other) differ();

        new Lamp();

        double unknown = Math.sqrt(-1);
        if (!(unknown < 0) && !(unknown >= 0)) unordered();

        try {
            fail();
            afterFailure();
        } catch (IllegalStateException failure) {
            recover();
        }
    }

    static void fail() { throw new IllegalStateException(); }

    static void differ() { System.out.println("two objects differ"); }
    static void dark() { System.out.println("the lamp is dark"); }
    static void unordered() { System.out.println("neither less nor more"); }
    static void afterFailure() { System.out.println("went on"); }
    static void recover() { System.out.println("recovered"); }
}

class Device {
    Device() { check(); }

    void check() {}
}

class Lamp extends Device {
    int watts = 60;

    void check() { if (watts == 0) Traps.dark(); }
}
