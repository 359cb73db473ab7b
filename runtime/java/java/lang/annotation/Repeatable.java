package java.lang.annotation;

/** The annotation may be used more than once in one place. */
public @interface Repeatable {
    Class<? extends Annotation> value();
}
