class Market {
    public static void main(String[] args) {
        sell(new Apple());
        sell(new Pear());
        sell(new Plum());
        Goods display = new WaxLemon();
    }

    static void sell(Goods goods) { goods.weigh(); }
}

abstract class Goods {
    abstract void weigh();
}

abstract class Fruit extends Goods {}

class Apple extends Fruit {
    void weigh() { System.out.println("180 g"); }
}

class Pear extends Fruit {
    void weigh() { System.out.println("170 g"); }
}

class Plum extends Fruit {
    void weigh() { System.out.println("60 g"); }
}

class WaxLemon extends Goods {
    void weigh() { System.out.println("not for sale"); }
}

class Durian extends Fruit {
    void weigh() { System.out.println("2 kg"); }
}
