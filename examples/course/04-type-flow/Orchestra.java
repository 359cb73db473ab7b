class Orchestra {
    public static void main(String[] args) {
        Instrument soloist = new Violin();
        Instrument spare = new Tuba();
        perform(soloist);
        store(spare);
    }

    static void perform(Instrument onStage) { onStage.play(); }

    static void store(Instrument inCellar) { inCellar.pack(); }

    static Instrument polish(Instrument dull) { return dull; }
}

interface Instrument {
    void play();

    void pack();
}

class Violin implements Instrument {
    public void play() { System.out.println("a sweet tune"); }

    public void pack() { System.out.println("into its case"); }
}

class Tuba implements Instrument {
    public void play() { System.out.println("oompah"); }

    public void pack() { System.out.println("into its crate"); }
}
