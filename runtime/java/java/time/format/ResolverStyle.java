package java.time.format;

/** What parsing makes of fields that are out of range. */
public enum ResolverStyle {
    STRICT, SMART, LENIENT
}
