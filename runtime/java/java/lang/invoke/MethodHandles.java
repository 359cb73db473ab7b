package java.lang.invoke;

import java.lang.invoke.MethodHandle.Body;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import skipflow.support.ListedMember;
import skipflow.support.Listing;

/** Finds handles for members, and builds handles from other handles. */
public final class MethodHandles {
    private static final String MISFIT = "target and filter types do not match";

    private MethodHandles() {}

    /** Finds the members that one class has the right to use. */
    public static final class Lookup {
        public static final int PUBLIC = 1;
        public static final int PRIVATE = 2;
        public static final int PROTECTED = 4;
        public static final int PACKAGE = 8;
        public static final int MODULE = 16;
        public static final int UNCONDITIONAL = 32;
        public static final int ORIGINAL = 64;
        private static final int FULL = PUBLIC | PRIVATE | PROTECTED | PACKAGE | MODULE;

        private final Class<?> caller;
        private final int modes;

        private Lookup(Class<?> caller, int modes) {
            this.caller = caller;
            this.modes = modes;
        }

        public Class<?> lookupClass() {
            return caller;
        }

        public int lookupModes() {
            return modes;
        }

        public boolean hasFullPrivilegeAccess() {
            return (modes & PRIVATE) != 0;
        }

        /** It keeps only the rights that the two classes share. */
        public Lookup in(Class<?> other) {
            int lost = other == caller ? 0
                    : ListedMember.topLevelName(other).equals(ListedMember.topLevelName(caller)) ? ORIGINAL | PROTECTED
                    : other.getPackageName().equals(caller.getPackageName()) ? ORIGINAL | PROTECTED | PRIVATE
                    : ORIGINAL | PROTECTED | PRIVATE | PACKAGE;
            return new Lookup(other, modes & ~lost);
        }

        private ListedMember allowed(ListedMember member) throws IllegalAccessException {
            boolean isPrivate = Modifier.isPrivate(member.modifiers);
            boolean hasMode = (modes & (isPrivate ? PRIVATE : PACKAGE)) != 0;
            if (member.isOpenToAll() || hasMode && member.isAccessible(caller, caller)) {
                return member;
            }
            String kind = isPrivate ? "private"
                    : Modifier.isProtected(member.modifiers) ? "protected" : "private to package";
            throw new IllegalAccessException(
                    "member is " + kind + ": " + member.owner.getName() + "." + member.name + ", from " + caller);
        }

        public Class<?> findClass(String name) throws ClassNotFoundException, IllegalAccessException {
            return Listing.load(name, false);
        }

        public <T> Class<T> ensureInitialized(Class<T> type) throws IllegalAccessException {
            if (type.isPrimitive() || type.isArray()) {
                String kind = type.isArray() ? "an array class" : "a primitive class";
                throw new IllegalArgumentException(type + " is " + kind);
            }
            Listing.initialize(type);
            return type;
        }

        public MethodHandle findStatic(Class<?> owner, String name, MethodType type)
                throws NoSuchMethodException, IllegalAccessException {
            return MemberHandles.calling(allowed(MemberHandles.method(owner, name, type, "invokeStatic")), owner);
        }

        public MethodHandle findVirtual(Class<?> owner, String name, MethodType type)
                throws NoSuchMethodException, IllegalAccessException {
            String how = owner.isInterface() ? "invokeInterface" : "invokeVirtual";
            return MemberHandles.calling(allowed(MemberHandles.method(owner, name, type, how)), owner);
        }

        public MethodHandle findSpecial(Class<?> owner, String name, MethodType type, Class<?> from)
                throws NoSuchMethodException, IllegalAccessException {
            checkSpecial(owner, from);
            ListedMember method = MemberHandles.method(owner, name, type, "invokeSpecial");
            return MemberHandles.callingExactly(allowed(method), from);
        }

        private void checkSpecial(Class<?> owner, Class<?> from) throws IllegalAccessException {
            if (!hasFullPrivilegeAccess() || from != caller && !owner.isInterface() || !owner.isAssignableFrom(from)) {
                throw new IllegalAccessException("no private access for invokespecial: " + from + ", from " + caller);
            }
        }

        public MethodHandle findConstructor(Class<?> owner, MethodType type)
                throws NoSuchMethodException, IllegalAccessException {
            if (type.result != void.class) {
                throw new NoSuchMethodException("no such constructor: " + owner.getName() + ".<init>" + type);
            }
            return MemberHandles.constructing(allowed(Listing.constructor(owner, Listing.DECLARED, type.parameters)));
        }

        public MethodHandle bind(Object receiver, String name, MethodType type)
                throws NoSuchMethodException, IllegalAccessException {
            MethodHandle method = findVirtual(receiver.getClass(), name, type);
            return method.bindTo(receiver).withVarargs(method.isVarargsCollector());
        }

        public MethodHandle findGetter(Class<?> owner, String name, Class<?> type)
                throws NoSuchFieldException, IllegalAccessException {
            return MemberHandles.getting(allowed(MemberHandles.field(owner, name, type, "getField")), owner);
        }

        public MethodHandle findSetter(Class<?> owner, String name, Class<?> type)
                throws NoSuchFieldException, IllegalAccessException {
            return MemberHandles.setting(allowed(MemberHandles.field(owner, name, type, "putField")), owner);
        }

        public VarHandle findVarHandle(Class<?> owner, String name, Class<?> type)
                throws NoSuchFieldException, IllegalAccessException {
            return MemberHandles.variable(allowed(MemberHandles.field(owner, name, type, "getField")), owner);
        }

        public MethodHandle findStaticGetter(Class<?> owner, String name, Class<?> type)
                throws NoSuchFieldException, IllegalAccessException {
            return MemberHandles.getting(allowed(MemberHandles.field(owner, name, type, "getStatic")), owner);
        }

        public MethodHandle findStaticSetter(Class<?> owner, String name, Class<?> type)
                throws NoSuchFieldException, IllegalAccessException {
            return MemberHandles.setting(allowed(MemberHandles.field(owner, name, type, "putStatic")), owner);
        }

        public VarHandle findStaticVarHandle(Class<?> owner, String name, Class<?> type)
                throws NoSuchFieldException, IllegalAccessException {
            return MemberHandles.variable(allowed(MemberHandles.field(owner, name, type, "getStatic")), owner);
        }

        public MethodHandle unreflect(Method method) throws IllegalAccessException {
            return MemberHandles.calling(allowed(MemberHandles.of(method)), method.getDeclaringClass());
        }

        public MethodHandle unreflectSpecial(Method method, Class<?> from) throws IllegalAccessException {
            checkSpecial(method.getDeclaringClass(), from);
            return MemberHandles.callingExactly(allowed(MemberHandles.of(method)), from);
        }

        public MethodHandle unreflectConstructor(Constructor<?> constructor) throws IllegalAccessException {
            return MemberHandles.constructing(allowed(MemberHandles.of(constructor)));
        }

        public MethodHandle unreflectGetter(Field field) throws IllegalAccessException {
            return MemberHandles.getting(allowed(MemberHandles.of(field)), field.getDeclaringClass());
        }

        public MethodHandle unreflectSetter(Field field) throws IllegalAccessException {
            return MemberHandles.setting(allowed(MemberHandles.of(field)), field.getDeclaringClass());
        }

        public VarHandle unreflectVarHandle(Field field) throws IllegalAccessException {
            ListedMember member = MemberHandles.of(field);
            member.skipsAccessCheck = false;
            return MemberHandles.variable(allowed(member), field.getDeclaringClass());
        }

        @Override
        public String toString() {
            return caller.getName() + (modes == UNCONDITIONAL ? "/publicLookup" : "");
        }
    }

    /** Only reflection on this method gets here, since the compiler rewrites each call of it. */
    public static Lookup lookup() {
        throw new IllegalCallerException("no caller frame");
    }

    private static Lookup lookupFrom(Class<?> caller) {
        return new Lookup(caller, Lookup.FULL | Lookup.ORIGINAL);
    }

    public static Lookup publicLookup() {
        return new Lookup(Object.class, Lookup.UNCONDITIONAL);
    }

    public static Lookup privateLookupIn(Class<?> target, Lookup caller) throws IllegalAccessException {
        if (target.isPrimitive() || target.isArray()) {
            throw new IllegalArgumentException(target + " is a primitive or an array class");
        }
        if (!caller.hasFullPrivilegeAccess() || target.getModule().isNamed()) {
            throw new IllegalAccessException(caller + " has no private access to " + target.getName());
        }
        return new Lookup(target, Lookup.FULL);
    }

    public static VarHandle arrayElementVarHandle(Class<?> arrayType) throws IllegalArgumentException {
        return new Variables.OfElement(arrayType);
    }

    public static VarHandle byteArrayViewVarHandle(Class<?> arrayType, ByteOrder order)
            throws IllegalArgumentException {
        return new Variables.OfBytes(byte[].class, arrayType, order);
    }

    public static VarHandle byteBufferViewVarHandle(Class<?> arrayType, ByteOrder order)
            throws IllegalArgumentException {
        return new Variables.OfBytes(ByteBuffer.class, arrayType, order);
    }

    public static MethodHandle arrayConstructor(Class<?> arrayType) throws IllegalArgumentException {
        Class<?> element = MethodHandle.elementOf(arrayType);
        return MethodHandle.of(MethodType.methodType(arrayType, int.class),
                all -> Array.newInstance(element, (Integer) all[0]));
    }

    public static MethodHandle arrayLength(Class<?> arrayType) throws IllegalArgumentException {
        MethodHandle.elementOf(arrayType);
        return MethodHandle.of(MethodType.methodType(int.class, arrayType), all -> Array.getLength(all[0]));
    }

    public static MethodHandle arrayElementGetter(Class<?> arrayType) throws IllegalArgumentException {
        VarHandle element = arrayElementVarHandle(arrayType);
        return MethodHandle.of(MethodType.methodType(element.varType(), arrayType, int.class), element::load);
    }

    public static MethodHandle arrayElementSetter(Class<?> arrayType) throws IllegalArgumentException {
        VarHandle element = arrayElementVarHandle(arrayType);
        return MethodHandle.of(MethodType.methodType(void.class, arrayType, int.class, element.varType()), all -> {
            element.store(all, all[2]);
            return null;
        });
    }

    public static MethodHandle constant(Class<?> type, Object value) {
        return insertArguments(identity(type), 0, new Object[] {value});
    }

    public static MethodHandle identity(Class<?> type) {
        return MethodHandle.of(MethodType.methodType(type, type), all -> all[0]);
    }

    public static MethodHandle zero(Class<?> type) {
        return empty(MethodType.methodType(type));
    }

    public static MethodHandle empty(MethodType type) {
        return MethodHandle.of(type, all -> Conversions.zero(type.result));
    }

    public static MethodHandle throwException(Class<?> result, Class<? extends Throwable> thrown) {
        return MethodHandle.of(MethodType.methodType(result, thrown), all -> {
            throw (Throwable) all[0];
        });
    }

    public static MethodHandle invoker(MethodType type) {
        return MethodHandle.of(type.insertParameterTypes(0, MethodHandle.class),
                all -> ((MethodHandle) all[0]).asType(type).body.run(Arrays.copyOfRange(all, 1, all.length)));
    }

    public static MethodHandle exactInvoker(MethodType type) {
        MethodHandle invoker = invoker(type);
        return MethodHandle.of(invoker.type, all -> {
            MethodType own = ((MethodHandle) all[0]).type;
            if (!own.equals(type)) {
                throw new WrongMethodTypeException("handle's method type " + own + " but found " + type);
            }
            return invoker.body.run(all);
        });
    }

    public static MethodHandle insertArguments(MethodHandle target, int place, Object... values) {
        target.checkPlaces(place, values.length, "too many values to insert");
        Object[] converted = new Object[values.length];
        for (int i = 0; i < values.length; i++) {
            converted[i] = Conversions.convert(values[i], Object.class, target.type.parameters[place + i]);
        }
        return MethodHandle.of(target.type.dropParameterTypes(place, place + values.length),
                all -> target.body.run(Conversions.spliced(all, place, place, converted)));
    }

    public static MethodHandle dropArguments(MethodHandle target, int place, Class<?>... types) {
        target.checkPlaces(place, 0, "no argument type to remove");
        int end = place + types.length;
        return MethodHandle.of(target.type.insertParameterTypes(place, types),
                all -> target.body.run(Conversions.spliced(all, place, end, new Object[0])));
    }

    public static MethodHandle dropArguments(MethodHandle target, int place, List<Class<?>> types) {
        return dropArguments(target, place, types.toArray(new Class<?>[0]));
    }

    public static MethodHandle dropReturn(MethodHandle target) {
        return target.asFixedArity().asType(target.type.changeReturnType(void.class));
    }

    public static MethodHandle permuteArguments(MethodHandle target, MethodType type, int... order) {
        int[] sources = order.clone();
        boolean fits = sources.length == target.type.parameters.length && type.result == target.type.result;
        for (int i = 0; fits && i < sources.length; i++) {
            fits = sources[i] >= 0 && sources[i] < type.parameters.length
                    && type.parameters[sources[i]] == target.type.parameters[i];
        }
        require(fits, "the types do not match after reordering", target.type, type);
        return MethodHandle.of(type, all -> {
            Object[] permuted = new Object[sources.length];
            Arrays.setAll(permuted, i -> all[sources[i]]);
            return target.body.run(permuted);
        });
    }

    public static MethodHandle filterArguments(MethodHandle target, int place, MethodHandle... filters) {
        target.checkPlaces(place, filters.length, "too many filters");
        MethodHandle filtered = target;
        for (int i = filters.length - 1; i >= 0; i--) {
            if (filters[i] != null) {
                MethodType filter = filters[i].type;
                require(filter.parameters.length == 1 && filter.result != void.class, MISFIT, target.type, filter);
                filtered = collectArguments(filtered, place + i, filters[i]);
            }
        }
        return filtered;
    }

    public static MethodHandle collectArguments(MethodHandle target, int place, MethodHandle filter) {
        int given = filter.type.result == void.class ? 0 : 1;
        target.checkPlaces(place, given, "position is out of range for target");
        require(given == 0 || filter.type.result == target.type.parameters[place], MISFIT, target.type, filter.type);
        int end = place + filter.type.parameters.length;
        return MethodHandle.of(target.type.spliced(place, place + given, filter.type.parameters), all -> {
            Object result = filter.body.run(Arrays.copyOfRange(all, place, end));
            Object[] results = given == 0 ? new Object[0] : new Object[] {result};
            return target.body.run(Conversions.spliced(all, place, end, results));
        });
    }

    public static MethodHandle filterReturnValue(MethodHandle target, MethodHandle filter) {
        require(filter.type.parameters.length < 2 && filter.type.lastParameterType() == target.type.result,
                MISFIT, target.type, filter.type);
        return collectArguments(filter, 0, target);
    }

    public static MethodHandle foldArguments(MethodHandle target, MethodHandle combiner) {
        return foldArguments(target, 0, combiner);
    }

    public static MethodHandle foldArguments(MethodHandle target, int place, MethodHandle combiner) {
        MethodHandle collected = collectArguments(target, place, combiner);
        int count = combiner.type.parameters.length;
        int[] order = new int[collected.type.parameters.length];
        Arrays.setAll(order, i -> i < place + count ? i : i - count);
        return permuteArguments(collected, collected.type.dropParameterTypes(place, place + count), order);
    }

    public static MethodHandle guardWithTest(MethodHandle test, MethodHandle target, MethodHandle fallback) {
        require(target.type.equals(fallback.type), "target and fallback types must match", target.type, fallback.type);
        Body guard = withParametersOf(target.type.changeReturnType(boolean.class), test);
        return MethodHandle.of(target.type, all -> ((Boolean) guard.run(all) ? target : fallback).body.run(all));
    }

    public static MethodHandle catchException(MethodHandle target, Class<? extends Throwable> caught,
            MethodHandle handler) {
        Class<?> taken = handler.type.parameters.length == 0 ? void.class : handler.type.parameters[0];
        require(taken.isAssignableFrom(caught), "handler does not accept the exception", target.type, handler.type);
        Body recovery = withParametersOf(target.type.insertParameterTypes(0, taken), handler);
        return MethodHandle.of(target.type, all -> {
            try {
                return target.body.run(all);
            } catch (Throwable thrown) {
                if (!caught.isInstance(thrown)) {
                    throw thrown;
                }
                return recovery.run(Conversions.spliced(all, 0, 0, new Object[] {thrown}));
            }
        });
    }

    public static MethodHandle tryFinally(MethodHandle target, MethodHandle cleanup) {
        Class<?> result = target.type.result;
        MethodType after = result == void.class ? target.type : target.type.insertParameterTypes(0, result);
        Body finish = withParametersOf(after.insertParameterTypes(0, Throwable.class), cleanup);
        return MethodHandle.of(target.type, all -> {
            Object[] outcome = {null, Conversions.zero(result)};
            try {
                outcome[1] = target.body.run(all);
            } catch (Throwable thrown) {
                outcome[0] = thrown;
            }
            Object value = finish.run(Conversions.spliced(all, 0, 0,
                    Arrays.copyOf(outcome, result == void.class ? 1 : 2)));
            if (outcome[0] != null) {
                throw (Throwable) outcome[0];
            }
            return value;
        });
    }

    /** The body of a handle that may leave out the last parameters of a type. */
    private static Body withParametersOf(MethodType type, MethodHandle handle) {
        int count = Math.min(handle.type.parameters.length, type.parameters.length);
        require(handle.type.equals(type.dropParameterTypes(count, type.parameters.length)), "types must match", type,
                handle.type);
        return all -> handle.body.run(Arrays.copyOf(all, count));
    }

    private static void require(boolean holds, String refusal, MethodType one, MethodType other) {
        if (!holds) {
            throw new IllegalArgumentException(refusal + ": " + one + ", " + other);
        }
    }
}
