package sun.security.action;

import java.security.PrivilegedAction;

/** Like {@link GetPropertyAction}, for a property that is a number. */
final class GetIntegerAction implements PrivilegedAction<Integer> {
    private final String name;
    private final Integer fallback;

    public GetIntegerAction(String name) {
        this.name = name;
        this.fallback = null;
    }

    public GetIntegerAction(String name, int fallback) {
        this.name = name;
        this.fallback = fallback;
    }

    @Override
    public Integer run() {
        return Integer.getInteger(name, fallback);
    }
}
