class Cafe {
    public static void main(String[] args) {
        Cup mine = new Cup();
        Cup yours = new Cup();
        mine.refill(new Tea());
        yours.refill(new Coffee());
        mine.drink.sip();
    }
}

class Cup {
    Drink drink;

    void fill(Drink fresh) { drink = fresh; }

    void refill(Drink fresh) { fill(fresh); }
}

interface Drink {
    void sip();
}

class Tea implements Drink {
    public void sip() { System.out.println("calm"); }
}

class Coffee implements Drink {
    public void sip() { System.out.println("awake"); }
}
