package skipflow.support;

/** A date or time that can be printed. */
public interface MomentSource {
    /** An extension for the library's formatters. */
    Moment toMoment();
}
