package dev.bandlot.trading.market;

import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** A bean that warns a broker about sites that it registers or changes. */
public interface SiteAdvice {

    Optional<String> about(UUID market, Rules rules, List<Site> sites);
}
