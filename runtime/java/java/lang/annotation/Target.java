package java.lang.annotation;

/** Where the annotation may be used. */
public @interface Target {
    ElementType[] value();
}
