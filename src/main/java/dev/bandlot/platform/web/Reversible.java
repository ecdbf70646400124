package dev.bandlot.platform.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a route whose effect a later request can undo, or which stores nothing. Like a read, it ignores an unknown query
 * parameter and warns of it. Every other route refuses one: see {@link UnknownInputCheck}.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface Reversible {

    /** Query pairs, such as {@code mode=replace}, with which the request cannot be undone after all. */
    String[] unless() default {};

    /** Parameters whose misspellings are refused, because leaving one out has an effect that cannot be undone. */
    String[] refusesMisspelt() default {};
}
