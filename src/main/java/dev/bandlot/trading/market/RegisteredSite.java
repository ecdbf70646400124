package dev.bandlot.trading.market;

import dev.bandlot.auction.Site;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.NotAllowedException;
import dev.bandlot.platform.domain.NotFoundException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A site as a market holds it.
 *
 * @param key the row's id, by which bids and awards refer to it; a retired site's name may be taken again
 * @param definition in force; null until first approved
 * @param proposal awaiting its contours or approval, or refused once its contours were known
 * @param revision grows with each change that its broker makes, starting after that of any earlier site of this name
 */
public record RegisteredSite(
        long key,
        UUID marketId,
        UUID brokerId,
        String name,
        @Nullable Site definition,
        @Nullable Site proposal,
        int revision,
        ContourState contours) {

    /** The definition that the broker sent last, whether or not it is approved. */
    public Site latest() {
        return proposal != null ? proposal : Objects.requireNonNull(definition);
    }

    /** As it would be with this definition in force and no proposal. Nothing is stored. */
    public RegisteredSite withDefinition(Site next) {
        return new RegisteredSite(key, marketId, brokerId, name, next, null, revision, contours);
    }

    /** Whether it has a proposal that only the regulator has yet to decide. */
    public boolean awaitsApproval() {
        return proposal != null && !contours.isWaiting() && !contours.isRefused();
    }

    /** Where the contours of a new definition came from, if it has taken over those of this site. */
    @Nullable
    ContourOrigin originOf(Site next) {
        if (definition != null && Objects.equals(definition.transmitters(), next.transmitters())) {
            return contours.ofDefinition();
        }
        return proposal != null && Objects.equals(proposal.transmitters(), next.transmitters())
                ? contours.ofProposal()
                : null;
    }

    /** The definition in force as an auction takes it, or null if there is none yet. */
    public @Nullable Site inForce() {
        return definition == null ? null : inAuction(definition, brokerId);
    }

    /**
     * A definition as an auction takes it. A site in a network gets its account as {@code broker}, and that account is
     * written before the network's name. Two accounts therefore never share a network, even where they count as one broker.
     */
    static Site inAuction(Site definition, UUID account) {
        return definition.network() == null
                ? definition
                : definition.withBroker(account.toString()).withNetwork(account + "/" + definition.network());
    }

    /** The network of a site in an auction, under the name that its broker gave it. */
    public static @Nullable String networkNameOf(Site inAuction) {
        String network = inAuction.network();
        return network == null ? null : network.substring(network.indexOf('/') + 1);
    }

    public boolean belongsTo(Caller caller) {
        return brokerId.equals(caller.accountId());
    }

    public RegisteredSite requireOwner(Caller caller) {
        if (!belongsTo(caller)) {
            throw new NotAllowedException("Site '" + name + "' belongs to another broker.");
        }
        return this;
    }

    public static long[] keysOf(Collection<RegisteredSite> sites) {
        return sites.stream().mapToLong(RegisteredSite::key).toArray();
    }

    public static List<String> namesOf(Collection<RegisteredSite> sites) {
        return sites.stream().map(RegisteredSite::name).toList();
    }

    public static NotFoundException unknown(String name) {
        return new NotFoundException("This market has no site '" + name + "'.");
    }
}
