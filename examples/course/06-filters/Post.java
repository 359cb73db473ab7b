class Post {
    public static void main(String[] args) {
        deliver(new Book());
        deliver(new Vase());
    }

    static void deliver(Parcel parcel) {
        if (parcel instanceof Vase) {
            parcel.carry();
        } else {
            parcel.toss();
        }
    }

    static boolean isFragile(Parcel parcel) { return parcel instanceof Vase; }
}

interface Parcel {
    void carry();

    void toss();
}

class Book implements Parcel {
    public void carry() { System.out.println("book carried"); }

    public void toss() { System.out.println("thud"); }
}

class Vase implements Parcel {
    public void carry() { System.out.println("vase carried"); }

    public void toss() { System.out.println("crash"); }
}
