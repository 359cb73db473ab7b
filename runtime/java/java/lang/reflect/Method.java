package java.lang.reflect;

import skipflow.runtime.Generated;
import skipflow.support.ListedMember;

/** A method that the reflection file lists. */
public final class Method extends Executable {
    Method(ListedMember member) {
        super(member);
    }

    @Override
    public String getName() {
        return member.name;
    }

    public Class<?> getReturnType() {
        return member.type;
    }

    public boolean isBridge() {
        return false;
    }

    public boolean isDefault() {
        int telling = Modifier.PUBLIC | Modifier.ABSTRACT | Modifier.STATIC;
        return member.owner.isInterface() && (member.modifiers & telling) == Modifier.PUBLIC;
    }

    public Object invoke(Object receiver, Object... arguments) throws IllegalAccessException, InvocationTargetException {
        if (!member.prepareUse(receiver, false)) {
            throw new IllegalArgumentException("object of type " + receiver.getClass().getName()
                    + " is not an instance of " + member.owner.getName());
        }
        Object[] checked = member.checked(arguments);
        try {
            return Generated.invoke(member.number, receiver, checked);
        } catch (Throwable thrown) {
            throw new InvocationTargetException(thrown);
        }
    }

    @Override
    public String toString() {
        return Modifier.prefix(member.modifiers & Modifier.methodModifiers()) + (isDefault() ? "default " : "")
                + member.type.getTypeName() + " " + member.owner.getName() + "." + member.name + signature();
    }
}
