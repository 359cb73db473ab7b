package jdk.internal.access;

import java.security.AccessControlContext;
import java.security.PrivilegedAction;

/** How the {@code java.desktop} of a JDK that still has a security manager runs an action with fewer rights. */
interface JavaSecurityAccess {
    default <T> T doIntersectionPrivilege(PrivilegedAction<T> action, AccessControlContext context) {
        return action.run();
    }

    default <T> T doIntersectionPrivilege(
            PrivilegedAction<T> action, AccessControlContext first, AccessControlContext second) {
        return action.run();
    }
}
