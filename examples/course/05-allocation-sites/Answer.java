class Pantry {
    public static void main(String[] args) {
        Jar kitchen = buyJar();
        Jar shed = buyJar();
        kitchen.content = new Honey();
        shed.content = new Glue();
        kitchen.content.taste();
    }

    static Jar buyJar() { return new Jar(); }
}

class Jar {
    Paste content;
}

interface Paste {
    void taste();
}

class Honey implements Paste {
    public void taste() { System.out.println("sweet"); }
}

class Glue implements Paste {
    public void taste() { callDoctor(); }

    static void callDoctor() { System.out.println("help!"); }
}
