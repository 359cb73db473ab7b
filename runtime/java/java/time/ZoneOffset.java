package java.time;

import java.time.temporal.ChronoField;

/** A fixed offset from UTC. */
public final class ZoneOffset extends ZoneId implements Comparable<ZoneOffset> {
    public static final ZoneOffset UTC = new ZoneOffset("Z", 0);

    private ZoneOffset(String id, int seconds) {
        super(id, seconds);
    }

    public static ZoneOffset ofHours(int hours) {
        return ofHoursMinutes(hours, 0);
    }

    public static ZoneOffset ofHoursMinutes(int hours, int minutes) {
        return ofTotalSeconds(Math.toIntExact(hours * 3600L + minutes * 60L));
    }

    public static ZoneOffset ofTotalSeconds(int seconds) {
        if (!ChronoField.OFFSET_SECONDS.range().isValidValue(seconds)) {
            throw new DateTimeException("Zone offset not in valid range: -18:00 to +18:00");
        }
        String id = (seconds < 0 ? "-" : "+") + LocalTime.ofSecondOfDay(Math.abs(seconds));
        return seconds == 0 ? UTC : new ZoneOffset(id, seconds);
    }

    public int getTotalSeconds() {
        return offsetSeconds;
    }

    @Override
    public int compareTo(ZoneOffset other) {
        return other.offsetSeconds - offsetSeconds;
    }
}
