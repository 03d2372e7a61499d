package org.jssp.solver;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a record component, or a setter, of an algorithm or operator a default and a range. A spec that leaves the
 * range gets an error with its line, before any run. A setting works without this annotation too.
 *
 * <pre>{@code
 * public record Sampling(@Setting(byDefault = "1000", min = 1) int tries) implements Algorithm { ... }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD})
public @interface Setting {
    /** The value when the spec gives none, written as in a spec. Empty for no default. */
    String byDefault() default "";

    /** The smallest number allowed. */
    double min() default Double.NEGATIVE_INFINITY;

    /** The largest number allowed. */
    double max() default Double.POSITIVE_INFINITY;
}
