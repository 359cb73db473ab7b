package skipflow.support;

import java.lang.annotation.Annotation;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Objects;
import skipflow.runtime.Generated;

/** The generic types of one class or member, read from a record of the compiler's generics.rs. */
public final class GenericTypes {
    private static final int CLASS = 0;
    private static final int PARAMETERIZED = 1;
    private static final int ARRAY = 2;
    private static final int VARIABLE_OF_CLASS = 3;
    private static final int VARIABLE_OF_MEMBER = 4;
    private static final int EXTENDS = 5;

    /** Null for a member. */
    private final Class<?> type;
    private final int member;

    private GenericTypes(Class<?> type, int member) {
        this.type = type;
        this.member = member;
    }

    public static GenericTypes of(Class<?> type) {
        return new GenericTypes(type, -1);
    }

    public static GenericTypes of(ListedMember member) {
        return new GenericTypes(null, member.number);
    }

    /** Null if the declaration is not generic in any way. */
    private RecordReader open() {
        String record = type != null ? Generated.genericClass(type) : Generated.genericMember(member);
        return record == null ? null : new RecordReader(record);
    }

    public TypeVariable<?>[] variables() {
        RecordReader record = open();
        TypeVariable<?>[] variables = new TypeVariable<?>[record == null ? 0 : record.number()];
        for (int i = 0; i < variables.length; i++) {
            variables[i] = new Variable(this, i);
        }
        return variables;
    }

    /** The list of types at this place after the type parameters, or the erased ones if nothing is generic. */
    public Type[] list(int place, Class<?>[] erased) {
        RecordReader record = open();
        if (record == null) {
            return erased;
        }
        skipVariables(record, record.number());
        for (int i = 0; i < place; i++) {
            readList(record);
        }
        return readList(record);
    }

    private static RecordReader skipVariables(RecordReader record, int count) {
        for (int i = 0; i < count; i++) {
            record.text();
            readList(record);
        }
        return record;
    }

    private static Type[] readList(RecordReader record) {
        Type[] types = new Type[record.number()];
        for (int i = 0; i < types.length; i++) {
            types[i] = read(record);
        }
        return types;
    }

    private static Type read(RecordReader record) {
        return switch (record.number()) {
            case CLASS -> Generated.listedType(record.number());
            case PARAMETERIZED -> new Parameterized(Generated.listedType(record.number()), readList(record),
                    readList(record));
            case ARRAY -> new GenericArray(read(record));
            case VARIABLE_OF_CLASS -> new Variable(of(Generated.listedType(record.number())), record.number());
            case VARIABLE_OF_MEMBER -> new Variable(new GenericTypes(null, record.number()), record.number());
            case EXTENDS -> new Wildcard(read(record), null);
            default -> new Wildcard(Object.class, read(record));
        };
    }

    public static String names(Type[] types, String separator) {
        StringBuilder names = new StringBuilder();
        for (Type type : types) {
            names.append(names.isEmpty() ? "" : separator).append(type.getTypeName());
        }
        return names.toString();
    }

    /** Type parameters as they are declared: {@code <K,V extends Number>}, or nothing. */
    public static String declared(TypeVariable<?>[] variables) {
        StringBuilder text = new StringBuilder();
        for (TypeVariable<?> variable : variables) {
            Type[] bounds = variable.getBounds();
            text.append(text.isEmpty() ? "<" : ",").append(variable.getName());
            text.append(bounds.length == 1 && bounds[0] == Object.class ? "" : " extends " + names(bounds, " & "));
        }
        return text.isEmpty() ? "" : text.append('>').toString();
    }

    /** Libraries have their own implementations of these interfaces, which equal the JDK's and hash as those do. */
    public static class Parameterized implements ParameterizedType {
        private final Class<?> raw;
        private final Type owner;
        private final Type[] arguments;

        protected Parameterized(Class<?> raw, Type[] owners, Type[] arguments) {
            this.raw = raw;
            this.owner = owners.length == 0 ? null : owners[0];
            this.arguments = arguments;
        }

        @Override
        public Type[] getActualTypeArguments() {
            return arguments.clone();
        }

        @Override
        public Type getRawType() {
            return raw;
        }

        @Override
        public Type getOwnerType() {
            return owner;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof ParameterizedType that && raw == that.getRawType()
                    && Objects.equals(owner, that.getOwnerType())
                    && Arrays.equals(arguments, that.getActualTypeArguments());
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(arguments) ^ Objects.hashCode(owner) ^ raw.hashCode();
        }

        @Override
        public String toString() {
            String name = owner instanceof Parameterized
                    ? owner.getTypeName() + "$" + raw.getSimpleName() : raw.getName();
            return arguments.length == 0 ? name : name + "<" + names(arguments, ", ") + ">";
        }
    }

    public static class GenericArray implements GenericArrayType {
        private final Type element;

        protected GenericArray(Type element) {
            this.element = element;
        }

        @Override
        public Type getGenericComponentType() {
            return element;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof GenericArrayType that && element.equals(that.getGenericComponentType());
        }

        @Override
        public int hashCode() {
            return element.hashCode();
        }

        @Override
        public String toString() {
            return element.getTypeName() + "[]";
        }
    }

    private static final class Wildcard implements WildcardType {
        private final Type upper;
        /** Null if there is none. */
        private final Type lower;

        Wildcard(Type upper, Type lower) {
            this.upper = upper;
            this.lower = lower;
        }

        @Override
        public Type[] getUpperBounds() {
            return new Type[] {upper};
        }

        @Override
        public Type[] getLowerBounds() {
            return lower == null ? new Type[0] : new Type[] {lower};
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof WildcardType that && Arrays.equals(getLowerBounds(), that.getLowerBounds())
                    && Arrays.equals(getUpperBounds(), that.getUpperBounds());
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(getLowerBounds()) ^ Arrays.hashCode(getUpperBounds());
        }

        @Override
        public String toString() {
            if (lower != null) {
                return "? super " + lower.getTypeName();
            }
            return upper == Object.class ? "?" : "? extends " + upper.getTypeName();
        }
    }

    /** It reads its name and bounds only when asked, since a bound can mention the variable itself. */
    private static final class Variable implements TypeVariable<GenericDeclaration> {
        private final GenericTypes declaration;
        private final int index;

        Variable(GenericTypes declaration, int index) {
            this.declaration = declaration;
            this.index = index;
        }

        private RecordReader open() {
            RecordReader record = declaration.open();
            record.number();
            return skipVariables(record, index);
        }

        @Override
        public String getName() {
            return open().text();
        }

        @Override
        public Type[] getBounds() {
            RecordReader record = open();
            record.text();
            return readList(record);
        }

        @Override
        public GenericDeclaration getGenericDeclaration() {
            return declaration.type != null ? declaration.type : Listing.executable(declaration.member);
        }

        @Override
        public <T extends Annotation> T getAnnotation(Class<T> type) {
            return Annotations.find(getDeclaredAnnotations(), type);
        }

        @Override
        public Annotation[] getAnnotations() {
            return getDeclaredAnnotations();
        }

        @Override
        public Annotation[] getDeclaredAnnotations() {
            return new Annotation[0];
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Variable that && index == that.index && declaration.type == that.declaration.type
                    && declaration.member == that.declaration.member;
        }

        @Override
        public int hashCode() {
            return getGenericDeclaration().hashCode() ^ getName().hashCode();
        }

        @Override
        public String toString() {
            return getName();
        }
    }
}
