package java.lang.reflect;

import skipflow.runtime.Generated;
import skipflow.support.ListedMember;

/** A constructor that the reflection file lists. */
public final class Constructor<T> extends Executable {
    Constructor(ListedMember member) {
        super(member);
    }

    @Override
    @SuppressWarnings("unchecked")
    public Class<T> getDeclaringClass() {
        return (Class<T>) member.owner;
    }

    @Override
    public String getName() {
        return member.owner.getName();
    }

    @SuppressWarnings("unchecked")
    public T newInstance(Object... arguments)
            throws InstantiationException, IllegalAccessException, InvocationTargetException {
        Object[] checked = member.prepareConstruction(arguments);
        try {
            return (T) Generated.construct(member.number, checked);
        } catch (Throwable thrown) {
            throw new InvocationTargetException(thrown);
        }
    }

    @Override
    public String toString() {
        return Modifier.prefix(member.modifiers & Modifier.constructorModifiers()) + getName() + signature();
    }
}
