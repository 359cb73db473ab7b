package java.lang.annotation;

/** The superinterface of all annotation interfaces. */
public interface Annotation {
    Class<? extends Annotation> annotationType();
}
