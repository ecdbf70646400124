package dev.bandlot.platform.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a route that refuses a query parameter which it does not have, since ignoring one could not be undone. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface WholeQuery {

    /** If given, only misspellings of these are refused. */
    String[] value() default {};
}
