class Studio {
    static Display screen = new FileDisplay();

    public static void main(String[] args) {
        render("teapot", screen);
    }

    static void render(String scene, Display display) {
        if (display == null) {
            display = new WindowDisplay();
        }
        display.show(scene);
    }
}

interface Display {
    void show(String scene);
}

class FileDisplay implements Display {
    public void show(String scene) { System.out.println("wrote " + scene); }
}

class WindowDisplay implements Display {
    public void show(String scene) {
        Toolkit.start();
        System.out.println("showing " + scene);
    }
}

class Toolkit {
    static void start() { System.out.println("loading fonts"); }
}
