package java.time;

import java.io.Serializable;

/** A time zone. There is no database of regions: a zone is the system's, which is UTC, or a fixed offset. */
public class ZoneId implements Serializable {
    private final String id;
    final int offsetSeconds;

    ZoneId(String id, int offsetSeconds) {
        this.id = id;
        this.offsetSeconds = offsetSeconds;
    }

    public static ZoneId systemDefault() {
        return new ZoneId("Etc/UTC", 0);
    }

    public String getId() {
        return id;
    }

    public ZoneId normalized() {
        return ZoneOffset.ofTotalSeconds(offsetSeconds);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZoneId that && id.equals(that.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
