package java.lang;

import java.security.BasicPermission;

/** Libraries still make these, although no security manager is left to ask. */
public final class RuntimePermission extends BasicPermission {
    public RuntimePermission(String name) {
        super(name);
    }

    public RuntimePermission(String name, String actions) {
        super(name, actions);
    }
}
