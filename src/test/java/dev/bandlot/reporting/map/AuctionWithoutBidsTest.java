package dev.bandlot.reporting.map;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Position;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.study.generator.Town;
import java.util.List;
import org.junit.jupiter.api.Test;

class AuctionWithoutBidsTest {
    @Test
    void itKeepsAllButTheBidsWhichItDoesNotEvenBind() {
        Auction town = Town.clustered(50, new Position.Geographic(40, -74)).generate(1);
        List<Incumbent> leases = List.of(new Incumbent(town.sites().get(0).id(), List.of(1), null));
        Auction auction = new Auction(town.seed(), town.rules(), town.sites(), town.bids(), leases);
        String file = StrictJson.toText(auction);
        String withUnreadableBid = file.replace("\"bids\":[", "\"bids\":[{\"no\":[\"bid\"]},");

        assertThat(withUnreadableBid).isNotEqualTo(file);
        assertThat(AuctionWithoutBids.read(withUnreadableBid.getBytes(UTF_8))).isEqualTo(auction.withBids(List.of()));
    }
}
