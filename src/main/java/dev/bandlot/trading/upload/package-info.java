/**
 * Takes sites and bids as the files that brokers already have, on the routes that otherwise take JSON.
 *
 * <p>{@link Upload} holds a request's bytes and options, and {@link UploadReader} parses them with the readers of
 * {@code formats}. {@link UploadController} passes the result to the same services as a JSON request, and
 * {@link PreviewController} shows it without storing it. {@link DryRunGuard} refuses a misspelt {@code dryRun}.
 */
@NullMarked
package dev.bandlot.trading.upload;

import org.jspecify.annotations.NullMarked;
