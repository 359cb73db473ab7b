package java.nio.file.attribute;

import java.time.Instant;
import skipflow.support.Moment;

/** When something happened to a file, to the millisecond. */
public final class FileTime implements Comparable<FileTime> {
    private final long millis;

    private FileTime(long millis) {
        this.millis = millis;
    }

    public static FileTime fromMillis(long millis) {
        return new FileTime(millis);
    }

    public long toMillis() {
        return millis;
    }

    public Instant toInstant() {
        return Instant.ofEpochMilli(millis);
    }

    @Override
    public int compareTo(FileTime other) {
        return Long.compare(millis, other.millis);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FileTime that && millis == that.millis;
    }

    @Override
    public int hashCode() {
        return toInstant().hashCode();
    }

    @Override
    public String toString() {
        Moment moment = Moment.ofMillis(millis);
        return moment.expand("F") + "T" + moment.expand("T") + Moment.fraction(moment.nano, 1) + "Z";
    }
}
