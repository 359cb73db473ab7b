package java.time.format;

import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import java.util.Objects;
import skipflow.support.DatePattern;

/** Formats and parses dates and times by a pattern such as {@code dd/MM/yyyy HH:mm}. Names are always English. */
public final class DateTimeFormatter {
    // Only these patterns may use f, for a fraction with its point and no trailing zeros, and i, for a region's name.
    public static final DateTimeFormatter ISO_LOCAL_DATE = iso("uuuu-MM-dd");
    public static final DateTimeFormatter ISO_LOCAL_TIME = iso("HH:mm[:ssf]");
    public static final DateTimeFormatter ISO_LOCAL_DATE_TIME = iso("uuuu-MM-dd'T'HH:mm[:ssf]");
    public static final DateTimeFormatter ISO_DATE = iso("uuuu-MM-dd[XXX]");
    public static final DateTimeFormatter ISO_TIME = iso("HH:mm[:ssf][XXX]");
    public static final DateTimeFormatter ISO_DATE_TIME = iso("uuuu-MM-dd'T'HH:mm[:ssf][XXX]['['i']']");
    public static final DateTimeFormatter ISO_OFFSET_DATE_TIME = iso("uuuu-MM-dd'T'HH:mm[:ssf]XXX");
    public static final DateTimeFormatter ISO_ORDINAL_DATE = iso("uuuu-DDD[XXX]");
    public static final DateTimeFormatter BASIC_ISO_DATE = iso("uuuuMMdd[XX]");
    public static final DateTimeFormatter ISO_INSTANT = iso("uuuu-MM-dd'T'HH:mm:ssfXXX");

    private final DatePattern elements;
    private final ResolverStyle resolverStyle;
    private final ZoneId zone;

    private DateTimeFormatter(DatePattern elements, ResolverStyle resolverStyle, ZoneId zone) {
        this.elements = elements;
        this.resolverStyle = resolverStyle;
        this.zone = zone;
    }

    private static DateTimeFormatter iso(String pattern) {
        return new DateTimeFormatter(DatePattern.parse(pattern, true), ResolverStyle.STRICT, null);
    }

    public static DateTimeFormatter ofPattern(String pattern) {
        DatePattern elements = DatePattern.parse(pattern, true);
        if (elements == null) {
            throw new IllegalArgumentException("Pattern ends with an incomplete string literal: " + pattern);
        }
        for (DatePattern element = elements; element != null; element = element.next) {
            PatternLetters.check(element);
        }
        return new DateTimeFormatter(elements, ResolverStyle.SMART, null);
    }

    public static DateTimeFormatter ofPattern(String pattern, Locale locale) {
        return ofPattern(pattern);
    }

    public static DateTimeFormatter ofLocalizedDate(FormatStyle style) {
        return ofPattern(DatePattern.localized(style.ordinal(), -1));
    }

    public static DateTimeFormatter ofLocalizedTime(FormatStyle style) {
        return ofPattern(DatePattern.localized(-1, style.ordinal()));
    }

    public static DateTimeFormatter ofLocalizedDateTime(FormatStyle style) {
        return ofLocalizedDateTime(style, style);
    }

    public static DateTimeFormatter ofLocalizedDateTime(FormatStyle dateStyle, FormatStyle timeStyle) {
        return ofPattern(DatePattern.localized(dateStyle.ordinal(), timeStyle.ordinal()));
    }

    public DateTimeFormatter withLocale(Locale locale) {
        Objects.requireNonNull(locale, "locale");
        return this;
    }

    public ResolverStyle getResolverStyle() {
        return resolverStyle;
    }

    public DateTimeFormatter withResolverStyle(ResolverStyle style) {
        return new DateTimeFormatter(elements, Objects.requireNonNull(style, "resolverStyle"), zone);
    }

    public ZoneId getZone() {
        return zone;
    }

    public DateTimeFormatter withZone(ZoneId zone) {
        return new DateTimeFormatter(elements, resolverStyle, zone);
    }

    public String format(TemporalAccessor temporal) {
        Objects.requireNonNull(temporal, "temporal");
        if (this == ISO_INSTANT) {
            return Instant.from(temporal).toString();
        }
        if (zone != null && temporal.isSupported(ChronoField.INSTANT_SECONDS)) {
            temporal = Instant.from(temporal).atZone(zone);
        }
        StringBuilder out = new StringBuilder();
        for (DatePattern element = elements; element != null; element = element.next) {
            if (element.letter == '[' && !PatternLetters.sectionAvailable(element, temporal)) {
                element = PatternLetters.sectionEnd(element);
            } else {
                out.append(PatternLetters.print(element, temporal));
            }
        }
        return out.toString();
    }

    public TemporalAccessor parse(CharSequence text) {
        return parse(text, parsed -> parsed);
    }

    public <T> T parse(CharSequence text, TemporalQuery<T> query) {
        String source = Objects.requireNonNull(text, "text").toString();
        String complaint = "Text '" + (source.length() > 64 ? source.substring(0, 64) + "..." : source)
                + "' could not be parsed";
        PatternReader reader = new PatternReader(source);
        if (!reader.section(elements)) {
            throw new DateTimeParseException(complaint + " at index " + reader.at, text, reader.at);
        }
        if (reader.at < source.length()) {
            throw new DateTimeParseException(complaint + ", unparsed text found at index " + reader.at, text,
                    reader.at);
        }
        try {
            reader.fields.resolve(resolverStyle, zone);
            return query.queryFrom(reader.fields);
        } catch (RuntimeException e) {
            throw new DateTimeParseException(complaint + ": " + e.getMessage(), text, 0, e);
        }
    }
}
