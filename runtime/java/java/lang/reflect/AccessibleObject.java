package java.lang.reflect;

import skipflow.support.ListedMember;

/** A member whose access checks can be switched off. */
public class AccessibleObject {
    final ListedMember member;

    AccessibleObject(ListedMember member) {
        this.member = member;
    }

    public static void setAccessible(AccessibleObject[] objects, boolean isAccessible) {
        for (AccessibleObject object : objects) {
            object.setAccessible(isAccessible);
        }
    }

    public void setAccessible(boolean isAccessible) {
        member.skipsAccessCheck = isAccessible;
    }

    public final boolean trySetAccessible() {
        setAccessible(true);
        return true;
    }

    @Deprecated
    public boolean isAccessible() {
        return member.skipsAccessCheck;
    }

    public final boolean canAccess(Object receiver) {
        boolean needsReceiver = !member.isStatic() && !member.isConstructor();
        if (needsReceiver != (receiver != null)) {
            throw new IllegalArgumentException((needsReceiver ? "null" : "non-null") + " object for " + toString());
        }
        if (needsReceiver && !member.owner.isInstance(receiver)) {
            throw new IllegalArgumentException("object is not an instance of " + member.owner.getName());
        }
        return member.isAccessible(needsReceiver ? receiver.getClass() : member.owner);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof AccessibleObject that && member.number == that.member.number;
    }

    @Override
    public int hashCode() {
        return member.owner.getName().hashCode() ^ (member.isConstructor() ? 0 : member.name.hashCode());
    }
}
