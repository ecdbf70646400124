/** Starts the service, and describes its routes in OpenAPI. */
@NullMarked
package dev.bandlot.app.server;

import org.jspecify.annotations.NullMarked;
