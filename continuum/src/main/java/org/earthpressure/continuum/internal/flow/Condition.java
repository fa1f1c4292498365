package org.earthpressure.continuum.internal.flow;

/**
 * What holds on a side of the soil.
 *
 * @param head the total head, if it is fixed
 */
public record Condition(Kind kind, double head) {

    public static final Condition TIGHT = new Condition(Kind.TIGHT, 0);
    public static final Condition EXIT = new Condition(Kind.EXIT, 0);

    /** No water passes; it may leave into the air, but not enter; or it stands there. */
    public enum Kind {
        TIGHT,
        EXIT,
        HEAD
    }

    public static Condition head(double head) {
        return new Condition(Kind.HEAD, head);
    }
}
