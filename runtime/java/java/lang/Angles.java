package java.lang;

import static java.lang.DoubleDouble.ROUNDER;
import static java.lang.DoubleDouble.SPLITTER;
import static java.lang.DoubleDouble.add;
import static java.lang.DoubleDouble.low;

/**
 * The inverse circular functions, each worked out to about 66 bits before its one rounding. A point is turned back by
 * the nearest slope whose angle is in a table, which leaves a small slope for a short series.
 */
final class Angles {
    private static final int SLOPES = 64;
    private static final double HALF_PI_LOW = 0x1.1a62633145c07p-54;
    /** The angle of slope i / SLOPES: at 2i a head, whose sum with pi or half of it is exact; the rest at 2i + 1. */
    private static final double[] ANGLES = new double[2 * SLOPES + 2];

    static {
        // The angle between slopes half a step apart is so small that it needs only the first entry, which is zero.
        double total = 0;
        double totalLow = 0;
        for (int i = 1; i <= 2 * SLOPES; i++) {
            total = add(angle(4 * SLOPES * SLOPES + i * (i - 1), 0, 2 * SLOPES, 0), low, total, totalLow);
            totalLow = low;
            if ((i & 1) == 0) {
                double head = total + 12 - 12;
                ANGLES[i] = head;
                ANGLES[i + 1] = total - head + totalLow;
            }
        }
    }

    private Angles() {}

    static double asin(double x) {
        if (!(x * x >= 0x1p-54 && x * x <= 1)) {
            return x * x > 1 ? Double.NaN : x;
        }
        double sign = Double.longBitsToDouble(Double.doubleToRawLongBits(x) & Long.MIN_VALUE | 0x3FFL << 52);
        return sign * angle(otherLeg(x), low, sign * x, 0);
    }

    static double acos(double x) {
        return x * x <= 1 ? angle(x, 0, otherLeg(x), low) : Double.NaN;
    }

    static double atan2(double y, double x) {
        double sign = Double.longBitsToDouble(Double.doubleToRawLongBits(y) & Long.MIN_VALUE | 0x3FFL << 52);
        double height = sign * y;
        return sign * (height > 0x1p-400 && x * x + y * y < 0x1p800 ? angle(x, 0, height, 0) : extreme(x, height));
    }

    /** As {@link #angle}, for a point that is far off, very near the x axis, or no point at all. */
    private static double extreme(double x, double y) {
        double width = Math.abs(x);
        if (y < width * 0x1p-60 || y == 0 && x == x) {
            return Double.doubleToRawLongBits(x) < 0 ? Math.PI : y == 0 ? 0 : y / x;
        }
        if (width < y * 0x1p-60) {
            return Math.PI / 2;
        }
        if (!(width - y < Double.POSITIVE_INFINITY)) {
            return width != y ? Double.NaN : x < 0 ? 0.75 * Math.PI : 0.25 * Math.PI;
        }
        double scale = y > 1 ? 0x1p-600 : 0x1p600;
        return angle(x * scale, 0, y * scale, 0);
    }

    /** The square root of one minus the square. */
    private static double otherLeg(double x) {
        double xHead = x * SPLITTER - (x * SPLITTER - x);
        double xTail = x - xHead;
        double rough = 1 - xHead * xHead;
        double small = 1 - rough - xHead * xHead - xTail * xTail;
        double cross = 2 * xHead * xTail;
        double root = Math.sqrt(rough - cross + small);
        double head = root * SPLITTER - (root * SPLITTER - root);
        low = root == 0 ? 0 : (rough - head * head - cross + small - (root - head) * (root + head)) / (2 * root);
        return root;
    }

    /** The direction of a point on or above the x axis, other than the origin. */
    private static double angle(double x, double xLow, double y, double yLow) {
        // Mirrored into the first eighth of the circle, the point has an angle to add to or take from right angles.
        double rightAngles = 0;
        double sign = 1;
        if (x < 0) {
            x = -x;
            xLow = -xLow;
            rightAngles = 2;
            sign = -1;
        }
        if (y > x) {
            double held = x;
            double heldLow = xLow;
            x = y;
            xLow = yLow;
            y = held;
            yLow = heldLow;
            rightAngles = 1;
            sign = -sign;
        }
        double shifted = y / x + ROUNDER / SLOPES;
        double slope = shifted - ROUNDER / SLOPES;
        int at = 2 * (int) Double.doubleToRawLongBits(shifted);

        double xHead = x * SPLITTER - (x * SPLITTER - x);
        double yHead = y * SPLITTER - (y * SPLITTER - y);
        double rise = y - slope * xHead;
        double riseLow = yLow - slope * (x - xHead + xLow);
        double run = x + slope * y;
        double runHead = run * SPLITTER - (run * SPLITTER - run);
        double runTail = x - runHead + slope * yHead + (slope * (y - yHead + yLow) + xLow);
        double t = (rise + riseLow) / run;
        double tHead = t * SPLITTER - (t * SPLITTER - t);
        double tTail = (rise - tHead * runHead + riseLow - tHead * runTail) / run;
        double square = t * t;
        double series = t * square * (square * (square * (square * (1.0 / 9) - 1.0 / 7) + 1.0 / 5) - 1.0 / 3);

        double known = rightAngles * (Math.PI / 2) + sign * ANGLES[at];
        double rough = known + sign * tHead;
        double rest = known - rough + sign * tHead + rightAngles * HALF_PI_LOW
                + sign * (ANGLES[at + 1] + tTail + series);
        double angle = rough + rest;
        low = rough - angle + rest;
        return angle;
    }
}
