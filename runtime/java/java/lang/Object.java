package java.lang;

import skipflow.runtime.Intrinsics;

/** The root of the class hierarchy. */
public class Object {
    public Object() {}

    public final Class<?> getClass() {
        return Intrinsics.classOf(this);
    }

    public int hashCode() {
        return Intrinsics.identityHash(this);
    }

    public boolean equals(Object other) {
        return this == other;
    }

    public String toString() {
        return getClass().getName() + "@" + Integer.toHexString(hashCode());
    }

    protected Object clone() throws CloneNotSupportedException {
        if (!(this instanceof Cloneable)) {
            throw new CloneNotSupportedException(getClass().getName());
        }
        return Intrinsics.cloneObject(this);
    }

    /** The collector never calls this, as the language permits. */
    @Deprecated
    protected void finalize() throws Throwable {}
}
