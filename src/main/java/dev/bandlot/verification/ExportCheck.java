package dev.bandlot.verification;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.RoundTerms;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.SiteReserves;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.mechanism.Verdict;
import dev.bandlot.mechanism.Verifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Checks an audit export against its own signatures and hashes, and then against the mechanism. */
public final class ExportCheck {

    private static final int MOST_FAULTS = 50;
    /** Another platform's solver may need more search for the same proof. */
    private static final int BUDGET_MARGIN = 4;

    private final AuditExport export;
    private final Closing closing;
    private final List<String> faults = new ArrayList<>();

    private ExportCheck(AuditExport export) {
        this.export = export;
        this.closing = export.closing().statement();
    }

    /**
     * The hashes, and if they hold, all that {@link Verifier#verify} checks. Each fault says where it lies.
     *
     * @throws InvalidInputException if a later release made the export, which proves nothing either way
     * @throws ClearingException if a search could not be finished, which proves nothing either way
     */
    public static Verdict verify(AuditExport export, String publicKey, ClearingOptions options) {
        List<String> faults = faultsWithoutReplay(export, publicKey);
        if (!faults.isEmpty()) {
            return new Verdict(Verdict.Method.ARITHMETIC, faults);
        }
        Publication publication = export.publication();
        long budget = Math.min(publication.workBudget(), Long.MAX_VALUE / BUDGET_MARGIN) * BUDGET_MARGIN;
        return refusingInvalidAuction(() -> Verifier.verify(
                export.auction(),
                export.outcome(),
                publication.engineVersion(),
                options.withWorkBudget(Math.max(budget, options.workBudget()))));
    }

    /** As {@link #verify}, but with {@link Verifier#verifyQuickly}, which is short enough to run beside the hashes. */
    public static Verdict verifyQuickly(AuditExport export, String publicKey, ClearingOptions options) {
        CompletableFuture<Verdict> arithmetic =
                CompletableFuture.supplyAsync(() -> refusingInvalidAuction(() -> Verifier.verifyQuickly(
                        export.auction(), export.outcome(), export.publication().engineVersion(), options)));
        List<String> faults = faultsWithoutReplay(export, publicKey);
        return faults.isEmpty() ? arithmetic.join() : new Verdict(Verdict.Method.ARITHMETIC, faults);
    }

    /** The faults that {@link #verify} finds. */
    public static List<String> faults(AuditExport export, String publicKey, ClearingOptions options) {
        return verify(export, publicKey, options).faults();
    }

    /** The service has signed that it cleared this auction, so an invalid one is its fault and not bad input. */
    private static Verdict refusingInvalidAuction(Supplier<Verdict> check) {
        try {
            return check.get();
        } catch (InvalidInputException invalid) {
            return new Verdict(
                    Verdict.Method.ARITHMETIC,
                    invalid.problems().stream()
                            .map(problem -> "auction." + problem)
                            .toList());
        }
    }

    /** Signatures, the commitment, the seed, the root and every hash. It needs no solver. */
    public static List<String> faultsWithoutReplay(AuditExport export, String publicKey) {
        if (export.format() != AuditExport.FORMAT) {
            throw new InvalidInputException(
                    "format",
                    "is " + export.format() + "; this release reads format " + AuditExport.FORMAT
                            + ". Please upgrade Bandlot");
        }
        ExportCheck check = new ExportCheck(export);
        check.signatures(publicKey);
        check.engine();
        check.draw();
        check.rules();
        check.terms();
        check.bids();
        check.drops(publicKey);
        check.parts();
        return check.faults.stream().limit(MOST_FAULTS).toList();
    }

    private void signatures(String publicKey) {
        require(export.closing().isSignedBy(publicKey), "closing: not signed by the key " + publicKey);
        require(
                Signer.verifies(publicKey, export.publication(), export.signature()),
                "publication: not signed by the key " + publicKey);
        require(export.publication().round().equals(closing.round()), "publication: belongs to another round");
    }

    /** A later release may hash differently too, so nothing after this is held against its export. */
    private void engine() {
        if (Verifier.releaseOf(export.publication().engineVersion()).isEmpty()) {
            String advice = "is not one that this release knows. Please upgrade Bandlot to check this round";
            if (faults.isEmpty()) {
                throw new InvalidInputException("publication.engineVersion", advice);
            }
            faults.add("publication.engineVersion: " + advice);
        }
    }

    private void draw() {
        RoundSecret secret = new RoundSecret(export.secret());
        if (!Hashes.isHex(secret.hex(), Hashes.BYTES) || !secret.commitment().equals(closing.commitment())) {
            faults.add("secret: does not match the commitment");
        } else if (Hashes.isHex(closing.bidRoot(), Hashes.BYTES)) {
            require(
                    secret.seed(closing.bidRoot()).equals(export.auction().seed()),
                    "auction.seed: is not the one that the secret and the root give");
        }
    }

    private void rules() {
        Rules published = export.rules();
        require(Hashes.of(published).equals(closing.rulesHash()), "rules: are not those published at the opening");
        JsonNode expected = StrictJson.toTree(published.withInterference(
                published.interference().among(export.auction().sites())));
        JsonNode cleared = StrictJson.toTree(export.auction().rules());
        Stream.concat(expected.propertyNames().stream(), cleared.propertyNames().stream())
                .distinct()
                .forEach(name -> require(
                        cleared.path(name).equals(expected.path(name)),
                        "auction." + name + ": differs from the published rules"));
    }

    /** Which account a site belongs to is not in the export, so of the groups it can check only that each is used whole. */
    private void terms() {
        RoundTerms terms = export.rules().termsOrNone();
        Map<String, String> groups = terms.groupsByAccount();
        Set<String> groupBrokers =
                groups.values().stream().map(RoundTerms::brokerOf).collect(Collectors.toSet());
        SiteReserves reserves = new SiteReserves(export.rules());
        for (Site site : export.auction().sites()) {
            String broker = site.broker();
            if (broker != null
                    && (groups.containsKey(broker)
                            || (RoundTerms.namesGroup(broker) && !groupBrokers.contains(broker)))) {
                faults.add("site '" + site.id()
                        + "': its broker does not follow from the groups published at the opening");
            }
            require(
                    reserves.isStatedRightly(site),
                    "site '" + site.id()
                            + "': its reservePerChannel does not follow from the rules published at the opening");
        }
    }

    private void bids() {
        Map<String, Bid> bids = new LinkedHashMap<>();
        Stream.concat(export.auction().bids().stream(), export.setAside().stream())
                .forEach(bid -> require(bids.put(bid.site(), bid) == null, bidOf(bid.site()) + "is listed twice"));
        for (AuditExport.Leaf leaf : export.leaves()) {
            Bid bid = bids.remove(leaf.site());
            if (bid == null) {
                faults.add(bidOf(leaf.site()) + "is missing");
            } else if (!Hashes.hex(new SaltedBid(closing.round(), bid, leaf.salt()).hash())
                    .equals(leaf.hash())) {
                faults.add(bidOf(leaf.site()) + "is not the one that was sealed");
            }
        }
        bids.keySet().forEach(site -> faults.add(bidOf(site) + "was not there at the close"));
        Set<String> holders =
                export.auction().incumbents().stream().map(Incumbent::site).collect(Collectors.toSet());
        export.setAside()
                .forEach(bid -> require(
                        holders.contains(bid.site()),
                        bidOf(bid.site()) + "was set aside, but the site is no incumbent"));
        MerkleTree tree = MerkleTree.ofBids(export.leaves().stream()
                .map(AuditExport.Leaf::hash)
                .filter(hash -> Hashes.isHex(hash, Hashes.BYTES))
                .map(Hashes::bytes)
                .toList());
        require(
                tree.root().equals(closing.bidRoot()) && tree.size() == closing.bidCount(),
                "leaves: do not give the Merkle root published at the close");
    }

    private void drops(String publicKey) {
        Set<String> counted =
                export.leaves().stream().map(AuditExport.Leaf::hash).collect(Collectors.toSet());
        for (SignedDrop signed : Objects.requireNonNullElse(export.dropped(), List.<SignedDrop>of())) {
            Drop drop = signed.statement();
            String place = "dropped " + bidOf(drop.site());
            require(signed.isSignedBy(publicKey), place + "not signed by the key " + publicKey);
            require(drop.round().equals(closing.round()), place + "belongs to another round");
            require(!counted.contains(drop.hash()), place + "is among the final bids all the same");
        }
    }

    private void parts() {
        PartHashes signed = export.hashes();
        PartHashes found = PartHashes.of(export.auction(), export.outcome());
        require(
                Hashes.of(signed).equals(export.publication().hashesDigest()),
                "hashes: are not those that were signed");
        require(
                SiteHashes.digest(signed.sites()).equals(closing.sitesHash()),
                "hashes.sites: are not those published at the close");
        compare("site", signed.sites(), found.sites());
        compare("incumbent", signed.incumbents(), found.incumbents());
        int before = faults.size();
        compare("shares (channels, values, payments, tickets) of site", signed.shares(), found.shares());
        compare("award (channels, value, payment) of site", signed.awards(), found.awards());
        if (faults.size() == before) {
            require(
                    Hashes.matches(export.outcome(), export.publication().outcomeHash()),
                    "outcome: its totals, gap, fenced sites, evidence, tiles or drawn tickets are not those that were signed");
        }
    }

    private void compare(String part, Map<String, String> signed, Map<String, String> found) {
        if (signed.equals(found)) {
            return;
        }
        Set<String> sites = new TreeSet<>(signed.keySet());
        sites.addAll(found.keySet());
        for (String site : sites) {
            if (!Objects.equals(signed.get(site), found.get(site))) {
                faults.add(part + " '" + site + "': "
                        + (!signed.containsKey(site) ? "added" : found.containsKey(site) ? "changed" : "removed"));
            }
        }
    }

    private static String bidOf(String site) {
        return "bid of site '" + site + "': ";
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
    }
}
