/** Starts the service, and describes its routes in OpenAPI. */
@NullMarked
package dev.bandlot.server;

import org.jspecify.annotations.NullMarked;
