package java.lang;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Serializable;
import java.util.Objects;
import skipflow.runtime.Generated;
import skipflow.runtime.Intrinsics;
import skipflow.runtime.StackTraces;

/** Anything that can be thrown. Stack frames are recorded only in a build that asks for them. */
public class Throwable implements Serializable {
    private final String message;
    private Throwable cause;
    private boolean causeIsSet;
    private boolean suppressionIsOff;
    private boolean traceIsFixed;
    private Throwable[] suppressed;
    /** What the program has set, or else the {@link #sites} once they are asked for. */
    private StackTraceElement[] trace;
    private int[] sites;

    public Throwable() {
        message = null;
        if (Generated.hasStackTraces()) {
            fillInStackTrace();
        }
    }

    public Throwable(String message) {
        this.message = message;
        if (Generated.hasStackTraces()) {
            fillInStackTrace();
        }
    }

    public Throwable(Throwable cause) {
        this(cause == null ? null : cause.toString(), cause);
    }

    public Throwable(String message, Throwable cause) {
        this.message = message;
        this.cause = cause;
        causeIsSet = true;
        if (Generated.hasStackTraces()) {
            fillInStackTrace();
        }
    }

    protected Throwable(String message, Throwable cause, boolean enableSuppression, boolean writableStackTrace) {
        this.message = message;
        this.cause = cause;
        causeIsSet = true;
        suppressionIsOff = !enableSuppression;
        traceIsFixed = !writableStackTrace;
        if (Generated.hasStackTraces() && writableStackTrace) {
            fillInStackTrace();
        }
    }

    public String getMessage() {
        return message;
    }

    public String getLocalizedMessage() {
        return getMessage();
    }

    public Throwable getCause() {
        return cause;
    }

    public Throwable initCause(Throwable cause) {
        if (causeIsSet) {
            throw new IllegalStateException("Can't overwrite cause with " + (cause == null ? "a null" : cause), this);
        }
        if (cause == this) {
            throw new IllegalArgumentException("Self-causation not permitted", this);
        }
        this.cause = cause;
        causeIsSet = true;
        return this;
    }

    public final void addSuppressed(Throwable other) {
        if (other == this) {
            throw new IllegalArgumentException("Self-suppression not permitted", other);
        }
        Objects.requireNonNull(other, "Cannot suppress a null exception.");
        if (!suppressionIsOff) {
            suppressed = with(suppressed, other);
        }
    }

    public final Throwable[] getSuppressed() {
        return suppressed == null ? new Throwable[0] : suppressed.clone();
    }

    public Throwable fillInStackTrace() {
        trace = null;
        if (Generated.hasStackTraces() && !traceIsFixed) {
            sites = StackTraces.capture();
        }
        return this;
    }

    public StackTraceElement[] getStackTrace() {
        if (Generated.hasStackTraces()) {
            describeSites();
        }
        return trace == null ? new StackTraceElement[0] : trace.clone();
    }

    public void setStackTrace(StackTraceElement[] frames) {
        StackTraceElement[] copy = frames.clone();
        for (int i = 0; i < copy.length; i++) {
            if (copy[i] == null) {
                throw new NullPointerException("stackTrace[" + i + "]");
            }
        }
        if (!traceIsFixed) {
            trace = copy;
        }
    }

    public void printStackTrace() {
        printStackTrace(System.err);
    }

    public void printStackTrace(PrintStream stream) {
        stream.println(report());
    }

    public void printStackTrace(PrintWriter writer) {
        writer.println(report());
    }

    @Override
    public String toString() {
        String name = getClass().getName();
        String detail = getLocalizedMessage();
        return detail == null ? name : name + ": " + detail;
    }

    private void describeSites() {
        if (Generated.hasStackTraces() && trace == null && sites != null) {
            trace = StackTraces.describe(sites, this);
        }
    }

    private String report() {
        StringBuilder report = new StringBuilder();
        report(report, "\n", null, new Throwable[0]);
        return report.toString();
    }

    /** Describes this and all that it refers to. Returns those described so far, which tell a cycle. */
    private Throwable[] report(StringBuilder report, String newLine, Throwable referrer, Throwable[] seen) {
        for (Throwable earlier : seen) {
            if (earlier == this) {
                report.append("[CIRCULAR REFERENCE: ").append(toString()).append("]");
                return seen;
            }
        }
        seen = with(seen, this);
        report.append(toString());
        if (Generated.hasStackTraces()) {
            describeSites();
        }
        if (trace != null) {
            reportFrames(report, newLine, referrer == null ? null : referrer.trace);
        }
        for (int i = 0; suppressed != null && i < suppressed.length; i++) {
            seen = suppressed[i].report(report.append(newLine).append("\tSuppressed: "), newLine + "\t", this, seen);
        }
        Throwable next = getCause();
        return next == null ? seen : next.report(report.append(newLine).append("Caused by: "), newLine, this, seen);
    }

    /** Only counts the outer frames that the trace above has shown. */
    private void reportFrames(StringBuilder report, String newLine, StackTraceElement[] above) {
        int own = trace.length;
        for (int other = above == null ? 0 : above.length; own > 0 && other > 0; own--) {
            if (!trace[own - 1].equals(above[--other])) {
                break;
            }
        }
        for (int i = 0; i < own; i++) {
            report.append(newLine).append("\tat ").append(trace[i].toString());
        }
        if (own < trace.length) {
            report.append(newLine).append("\t... ").append(trace.length - own).append(" more");
        }
    }

    private static Throwable[] with(Throwable[] list, Throwable last) {
        Throwable[] longer = list == null
                ? new Throwable[1]
                : (Throwable[]) Intrinsics.copyOfRange(list, 0, list.length + 1);
        longer[longer.length - 1] = last;
        return longer;
    }
}
