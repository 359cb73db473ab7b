package java.util;

import java.io.Serializable;
import java.time.Instant;
import skipflow.runtime.Intrinsics;
import skipflow.support.Moment;
import skipflow.support.MomentSource;

/** An instant, to the millisecond. Its fields are those of UTC and the Gregorian calendar, however early. */
public class Date implements Serializable, Cloneable, Comparable<Date>, MomentSource {
    private long millis;

    public Date() {
        this(System.currentTimeMillis());
    }

    public Date(long millis) {
        this.millis = millis;
    }

    public Date(int year, int month, int day) {
        this(year, month, day, 0, 0, 0);
    }

    public Date(int year, int month, int day, int hour, int minute) {
        this(year, month, day, hour, minute, 0);
    }

    public Date(int year, int month, int day, int hour, int minute, int second) {
        this(UTC(year, month, day, hour, minute, second));
    }

    public static long UTC(int year, int month, int day, int hour, int minute, int second) {
        return Moment.epochMillis(year + 1900L, month + 1L, day, hour, minute, second);
    }

    public static Date from(Instant instant) {
        return new Date(instant.toEpochMilli());
    }

    public Instant toInstant() {
        return Instant.ofEpochMilli(getTime());
    }

    @Override
    public Moment toMoment() {
        return Moment.ofMillis(getTime());
    }

    public long getTime() {
        return millis;
    }

    public void setTime(long millis) {
        this.millis = millis;
    }

    public int getYear() {
        return toMoment().year - 1900;
    }

    public void setYear(int value) {
        setDay(value, getMonth(), getDate());
    }

    public int getMonth() {
        return toMoment().month - 1;
    }

    public void setMonth(int value) {
        setDay(getYear(), value, getDate());
    }

    public int getDate() {
        return toMoment().day;
    }

    public void setDate(int value) {
        setDay(getYear(), getMonth(), value);
    }

    public int getHours() {
        return toMoment().hour;
    }

    public void setHours(int value) {
        millis += (value - getHours()) * 3_600_000L;
    }

    public int getMinutes() {
        return toMoment().minute;
    }

    public void setMinutes(int value) {
        millis += (value - getMinutes()) * 60_000L;
    }

    public int getSeconds() {
        return toMoment().second;
    }

    public void setSeconds(int value) {
        millis += (value - getSeconds()) * 1000L;
    }

    private void setDay(int year, int month, int day) {
        millis = UTC(year, month, day, 0, 0, 0) + Math.floorMod(millis, Moment.MILLIS_PER_DAY);
    }

    public int getDay() {
        return Moment.dayOfWeek(toMoment().epochDay) % 7;
    }

    public boolean before(Date other) {
        return compareTo(other) < 0;
    }

    public boolean after(Date other) {
        return compareTo(other) > 0;
    }

    @Override
    public int compareTo(Date other) {
        return Long.compare(getTime(), other.getTime());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Date date && getTime() == date.getTime();
    }

    @Override
    public int hashCode() {
        return Long.hashCode(getTime());
    }

    @Override
    public Object clone() {
        return Intrinsics.cloneObject(this);
    }

    @Override
    public String toString() {
        Moment moment = toMoment();
        return moment.expand("a b d T Z ") + (moment.year > 0 ? moment.year : 1 - moment.year);
    }
}
