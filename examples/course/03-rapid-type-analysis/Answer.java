class Farm {
    public static void main(String[] args) {
        keep(new Hen());
        buyCow();
    }

    static void keep(Animal animal) { animal.thrive(); }

    static Animal buyCow() { return new Cow(); }
}

interface Animal {
    void thrive();
}

class Hen implements Animal {
    Animal young;

    public void thrive() { young = new Chick(); }
}

class Chick implements Animal {
    public void thrive() { System.out.println("cheep"); }
}

class Cow implements Animal {
    public void thrive() { System.out.println("moo"); }
}

class Rabbit implements Animal {
    Animal young;

    public void thrive() { young = new Rabbit(); }
}
