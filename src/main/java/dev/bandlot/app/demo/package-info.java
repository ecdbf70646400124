/** Starts a service of its own, and plays some rounds on a generated town and on generated hills through the HTTP API. */
@NullMarked
package dev.bandlot.app.demo;

import org.jspecify.annotations.NullMarked;
