package sun.security.action;

import java.security.PrivilegedAction;

/** Like {@link GetPropertyAction}, for a property that is true or false. */
final class GetBooleanAction implements PrivilegedAction<Boolean> {
    private final String name;

    public GetBooleanAction(String name) {
        this.name = name;
    }

    @Override
    public Boolean run() {
        return Boolean.getBoolean(name);
    }
}
