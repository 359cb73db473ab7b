package java.lang.annotation;

/** How long the annotation is kept. */
public @interface Retention {
    RetentionPolicy value();
}
