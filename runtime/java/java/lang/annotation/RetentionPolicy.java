package java.lang.annotation;

/** The stages up to which an annotation can be kept. */
public enum RetentionPolicy {
    SOURCE, CLASS, RUNTIME
}
