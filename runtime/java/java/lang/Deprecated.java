package java.lang;

/** The declaration should no longer be used. */
public @interface Deprecated {
    String since() default "";

    boolean forRemoval() default false;
}
