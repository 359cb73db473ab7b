class Garden {
    public static void main(String[] args) {
        Plant plant = new Rose();
        tend(plant);
    }

    static void tend(Plant plant) { plant.grow(); }
}

abstract class Plant {
    abstract void grow();
}

class Rose extends Plant {
    void grow() { System.out.println("a bud opens"); }
}

class ClimbingRose extends Rose {
    void grow() { System.out.println("up the wall"); }
}

class Cactus extends Plant {
    void grow() { sharpenSpines(); }

    static void sharpenSpines() { System.out.println("ouch"); }
}

class Debt {
    void grow() { System.out.println("interest is added"); }
}
