package dev.bandlot.reporting.map;

import dev.bandlot.auction.Auction;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.formats.json.Gzip;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Reads the public side of an auction file. The bids can be many times its size, so they are skipped unparsed. */
final class AuctionWithoutBids {
    private static final JsonFactory JSON = new JsonFactory();

    private AuctionWithoutBids() {}

    /** @param file JSON, plain or gzip */
    static Auction read(byte[] file) {
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        try (JsonParser parser = JSON.createParser(
                        ObjectReadContext.empty(), Gzip.unpackIfPacked(new ByteArrayInputStream(file)));
                JsonGenerator copy = JSON.createGenerator(ObjectWriteContext.empty(), Gzip.packQuickly(kept))) {
            parser.nextToken();
            copy.writeStartObject();
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                parser.nextToken();
                copy.writeName(name);
                if (name.equals("bids")) {
                    parser.skipChildren();
                    copy.writeStartArray().writeEndArray();
                } else {
                    copy.copyCurrentStructure(parser);
                }
            }
            copy.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return AuctionJson.read(new ByteArrayInputStream(kept.toByteArray()));
    }
}
