package dev.bandlot.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.bids.BidFiles;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.sites.SiteFiles;
import dev.bandlot.mechanism.Clearing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The examples in the manual's pages on files do what the pages say. */
class FormatPagesTest {
    @Test
    void theExampleAuctionGivesTheExampleOutcome() throws IOException {
        List<String> examples = examples("auction-file.md", "json");

        assertThat(Clearing.clear(StrictJson.read(examples.get(0), Auction.class)))
                .isEqualTo(StrictJson.read(examples.get(1), Outcome.class));
    }

    @Test
    void theExampleSitesAndBidsImport() throws IOException {
        Rules rules = StrictJson.read(examples("auction-file.md", "json").get(0), Auction.class)
                .rules();
        List<String> examples = examples("importing.md", "csv");

        List<Site> sites = SiteFiles.read(examples.get(0).getBytes(UTF_8), Map.of(), rules, "broker")
                .items();
        Map<String, Site> byId = sites.stream().collect(Collectors.toMap(Site::id, site -> site));
        List<Bid> bids = BidFiles.read(examples.get(1).getBytes(UTF_8), Map.of(), rules, null, ids -> byId)
                .items();

        assertThat(sites).extracting(Site::rangeMeters).containsExactly(150.0, 100.0);
        assertThat(Clearing.clear(new Auction("seed", rules, sites, bids, List.of()))
                        .welfare())
                .isEqualTo(1300);
    }

    private static List<String> examples(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(Files.readString(Path.of("docs", page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
