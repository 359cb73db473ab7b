package java.util.concurrent;

import java.util.Random;
import java.util.SplittableRandom;

/** The only thread's own generator, which cannot be seeded. */
public final class ThreadLocalRandom extends Random {
    private static final ThreadLocalRandom INSTANCE = new ThreadLocalRandom();
    /** Null while the superclass is being constructed, which sets a seed. */
    private final SplittableRandom source = new SplittableRandom();

    private ThreadLocalRandom() {
        super(0);
    }

    public static ThreadLocalRandom current() {
        return INSTANCE;
    }

    @Override
    public void setSeed(long seed) {
        if (source != null) {
            throw new UnsupportedOperationException();
        }
    }

    @Override
    protected int next(int bits) {
        return (int) (source.nextLong() >>> (64 - bits));
    }
}
