class Cinema {
    public static void main(String[] args) {
        admit(new Visitor(), 30);
    }

    static void admit(Visitor visitor, int age) {
        if (visitor.isMember()) {
            giveDiscount();
        }
        if (age < 18) {
            askForParent();
        }
        if (age * 12 > 1200) {
            congratulate();
        }
        System.out.println("enjoy the film");
    }

    static void giveDiscount() { System.out.println("half price"); }

    static void askForParent() { System.out.println("bring a parent"); }

    static void congratulate() { System.out.println("1,200 months!"); }
}

class Visitor {
    boolean isMember() { return this instanceof Member; }
}

class Member extends Visitor {}
