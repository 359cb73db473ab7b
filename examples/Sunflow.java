// Figure 1 of the SkipFlow paper, as a small ray tracer.
//
// Scene.render falls back on a FrameDisplay when it is given no display. This program always gives it one, so the
// fallback, and the window toolkit behind it, can never run. A points-to analysis sees `new FrameDisplay()` in a
// reachable method and keeps it all. SkipFlow sees that `display == null` never holds.
//
// live pta: FrameDisplay.imageBegin
// dead skipflow: FrameDisplay.imageBegin
// dead skipflow: Window.repaint
// live pta skipflow: TextDisplay.imageBegin

import java.util.ArrayList;
import java.util.List;

public class Sunflow {
    public static void main(String[] args) {
        Scene scene = new Scene(new Sphere(new Vector(-0.9, 0, 4), 1.1), new Sphere(new Vector(1.1, 0.4, 3.5), 0.6));
        scene.render(64, 20, new TextDisplay());
    }
}

class Scene {
    private static final Vector LIGHT = new Vector(-1, -1.5, -1).unit();

    private final Sphere[] spheres;

    Scene(Sphere... spheres) {
        this.spheres = spheres;
    }

    void render(int width, int height, Display display) {
        if (display == null) {
            display = new FrameDisplay();
        }
        new BucketRenderer(this, width, height).render(display);
    }

    /** From 0 to 1, for the ray that leaves the origin in this direction. */
    double brightness(Vector ray) {
        double nearest = Double.MAX_VALUE;
        double brightness = 0;
        for (Sphere sphere : spheres) {
            double distance = sphere.distanceAlong(ray);
            if (distance < nearest) {
                nearest = distance;
                double facing = ray.times(distance).minus(sphere.centre()).unit().dot(LIGHT);
                brightness = facing > 0 ? 0.15 + 0.84 * facing : 0.15;
            }
        }
        return brightness;
    }
}

class BucketRenderer {
    private static final int BUCKET = 8;

    private final Scene scene;
    private final int width;
    private final int height;

    BucketRenderer(Scene scene, int width, int height) {
        this.scene = scene;
        this.width = width;
        this.height = height;
    }

    void render(Display display) {
        display.imageBegin(width, height);
        for (int left = 0; left < width; left += BUCKET) {
            for (int y = 0; y < height; y++) {
                for (int x = left; x < left + BUCKET && x < width; x++) {
                    Vector ray = new Vector((x - width / 2.0) / height / 3, (y - height / 2.0) / height / 1.5, 1);
                    display.imageUpdate(x, y, scene.brightness(ray.unit()));
                }
            }
        }
        display.imageEnd();
    }
}

record Vector(double x, double y, double z) {
    double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y, z - other.z);
    }

    Vector times(double factor) {
        return new Vector(x * factor, y * factor, z * factor);
    }

    Vector unit() {
        return times(1 / Math.sqrt(dot(this)));
    }
}

record Sphere(Vector centre, double radius) {
    double distanceAlong(Vector ray) {
        double middle = centre.dot(ray);
        double squared = radius * radius - centre.dot(centre) + middle * middle;
        return squared < 0 ? Double.MAX_VALUE : middle - Math.sqrt(squared);
    }
}

interface Display {
    void imageBegin(int width, int height);

    void imageUpdate(int x, int y, double brightness);

    void imageEnd();
}

class TextDisplay implements Display {
    private char[][] rows;

    public void imageBegin(int width, int height) {
        rows = new char[height][width];
    }

    public void imageUpdate(int x, int y, double brightness) {
        rows[y][x] = " .:-=+*#%@".charAt((int) (brightness * 10));
    }

    public void imageEnd() {
        for (char[] row : rows) {
            System.out.println(new String(row));
        }
    }
}

/** Shows the image in a window while it is rendered. */
class FrameDisplay implements Display {
    private final Window window = new Window("Sunflow");
    private final ProgressBar progress = new ProgressBar();
    private final Label status = new Label();
    private ImagePanel image;
    private long started;

    public void imageBegin(int width, int height) {
        started = System.nanoTime();
        image = new ImagePanel(width, height);
        progress.total = width * height;
        status.text = "Rendering " + width + " x " + height;
        window.add(image);
        window.add(progress);
        window.add(status);
        window.repaint();
    }

    public void imageUpdate(int x, int y, double brightness) {
        image.pixels[y][x] = brightness;
        if (++progress.done % 256 == 0) {
            window.repaint();
        }
    }

    public void imageEnd() {
        status.text = "Done in " + (System.nanoTime() - started) / 1_000_000 / 1000.0 + " s";
        window.repaint();
    }
}

// The window toolkit, which draws on a terminal. It stands for AWT and Swing in the real Sunflow.

interface Component {
    int preferredWidth();

    List<String> paint(int width);
}

class Window {
    private final String title;
    private final List<Component> children = new ArrayList<>();

    Window(String title) {
        this.title = " " + title + " ";
    }

    void add(Component child) {
        children.add(child);
    }

    void repaint() {
        int width = title.length();
        for (Component child : children) {
            width = Math.max(width, child.preferredWidth());
        }
        StringBuilder screen = new StringBuilder("\033[H\033[2J┌" + title + "─".repeat(width - title.length()) + "┐\n");
        for (Component child : children) {
            for (String line : child.paint(width)) {
                screen.append('│').append(line).append("│\n");
            }
        }
        System.out.println(screen + "└" + "─".repeat(width) + "┘");
    }
}

class ImagePanel implements Component {
    final double[][] pixels;

    ImagePanel(int width, int height) {
        pixels = new double[height][width];
    }

    public int preferredWidth() {
        return pixels[0].length;
    }

    public List<String> paint(int width) {
        List<String> lines = new ArrayList<>();
        for (double[] row : pixels) {
            StringBuilder line = new StringBuilder();
            for (double brightness : row) {
                line.append("\033[48;5;").append(232 + Math.round(23 * Math.sqrt(brightness))).append("m ");
            }
            lines.add(line + "\033[0m" + " ".repeat(width - row.length));
        }
        return lines;
    }
}

class ProgressBar implements Component {
    int done;
    int total;

    public int preferredWidth() {
        return 20;
    }

    public List<String> paint(int width) {
        int filled = width * done / total;
        return List.of("█".repeat(filled) + "░".repeat(width - filled));
    }
}

class Label implements Component {
    String text;

    public int preferredWidth() {
        return text.length();
    }

    public List<String> paint(int width) {
        return List.of(text + " ".repeat(width - text.length()));
    }
}
