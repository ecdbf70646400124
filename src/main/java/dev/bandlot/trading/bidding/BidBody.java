package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares to OpenAPI that a route's body is one bid. The route parses the body itself, since the site's id comes from
 * the URL.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@RequestBody(required = true, content = @Content(schema = @Schema(implementation = Bid.class)))
@interface BidBody {}
