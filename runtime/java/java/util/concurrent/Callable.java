package java.util.concurrent;

/** A computation that may throw. */
@FunctionalInterface
public interface Callable<V> {
    V call() throws Exception;
}
