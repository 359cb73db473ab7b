package java.time.format;

/** How detailed a localized date or time is. */
public enum FormatStyle {
    FULL, LONG, MEDIUM, SHORT
}
