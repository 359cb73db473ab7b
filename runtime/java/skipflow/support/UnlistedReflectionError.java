package skipflow.support;

/** Reflection asked for something that the reflection file does not list. Programs do not catch an error by accident. */
public final class UnlistedReflectionError extends Error {
    UnlistedReflectionError(String message) {
        super(message);
    }
}
