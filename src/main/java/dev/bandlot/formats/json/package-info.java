/**
 * Strict JSON binding, which names every error by its field and writes equal values as equal bytes.
 *
 * <p>{@link StrictJson} is the entry point. {@link Codecs} finds the {@link Codec} for a type: {@link RecordCodec} for
 * any record, and those in {@link AuctionCodecs} for types with defaults or alternatives. Each codec describes its JSON
 * as a {@link JsonShape}, from which the OpenAPI schemas are made.
 */
@NullMarked
package dev.bandlot.formats.json;

import org.jspecify.annotations.NullMarked;
