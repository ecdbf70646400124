package dev.bandlot.app.cli;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.verification.Certificate;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says in words what a genuine certificate states, and what no offline check can know.
 *
 * @param now by this machine's clock
 */
record CertificateReport(Certificate certificate, Instant now) {

    /** A lease that is not in force says so here, where no reader can miss it. */
    String headline() {
        String subject = "VERIFIED: certificate of lease " + certificate.lease();
        if (certificate.hadEnded()) {
            return subject + ", which has ENDED (" + certificate.status() + ")";
        } else if (!now.isBefore(certificate.endsAt())) {
            return subject + ", which has ENDED by this machine's clock";
        }
        return now.isBefore(certificate.startsAt())
                ? subject + ", which has NOT STARTED by this machine's clock"
                : subject;
    }

    List<String> facts() {
        Certificate.Holder holder = certificate.holder();
        Certificate.Round round = certificate.round();
        return Stream.of(
                        row("holder", holder.officialName()),
                        row("registration", holder.registrationNumber()),
                        row("market", certificate.market().name()),
                        row("site", certificate.site().id()),
                        row("place", place()),
                        row("channels", channels()),
                        row("power", power()),
                        row("period", certificate.startsAt() + " to " + certificate.endsAt()),
                        row("ended", certificate.endedAt()),
                        row("origin", round == null ? "imported" : "round " + round.id()),
                        row(
                                "issued",
                                certificate.issuedAt() + ", at revision " + certificate.revision()
                                        + ", when the lease was " + certificate.status()))
                .filter(Objects::nonNull)
                .toList();
    }

    List<String> caveat() {
        return certificate.hadEnded()
                ? List.of("It is the record of a past lease, and gives no right to transmit.")
                : List.of(
                        "An offline check cannot know whether the lease has changed, been transferred or ended since then.",
                        "This certificate is current only if the service still shows the lease, not ended, at revision "
                                + certificate.revision() + ".");
    }

    List<String> publishedFigures(String publicKey) {
        Certificate.Round round = certificate.round();
        return Stream.of(
                        row("public key", publicKey),
                        row("commitment", round == null ? null : round.commitment()),
                        row("bid root", round == null ? null : round.bidRoot()),
                        row("signature", round == null ? null : round.publicationSignature()))
                .filter(Objects::nonNull)
                .toList();
    }

    private @Nullable String place() {
        Site site = certificate.site();
        List<String> parts = new ArrayList<>();
        if (site.lot() != null) {
            parts.add("lot " + site.lot());
        }
        if (site.position() != null) {
            parts.add(inWords(site.position()));
        }
        if (site.sender() != null && site.receiver() != null) {
            parts.add("a link from " + inWords(site.sender()) + " to " + inWords(site.receiver()));
        }
        if (site.area() != null) {
            parts.add(
                    "an area, starting at " + inWords(site.area().runs().get(0).get(0)));
        }
        if (site.transmitters() != null) {
            int count = site.transmitters().size();
            parts.add((count == 1 ? "a transmitter at " : count + " transmitters, the first at ")
                    + inWords(site.transmitters().get(0).position()));
        }
        if (site.rangeMeters() != null) {
            parts.add("range " + plain(site.rangeMeters()) + " m");
        }
        return parts.isEmpty() ? null : String.join("; ", parts);
    }

    private String channels() {
        List<Certificate.Band> bands = certificate.frequencies();
        return (bands == null
                        ? certificate.channels().stream().map(String::valueOf)
                        : bands.stream()
                                .map(band -> band.channel() + " (" + plain(band.lowMHz()) + "-" + plain(band.highMHz())
                                        + " MHz)"))
                .collect(Collectors.joining(", "));
    }

    private @Nullable String power() {
        if (certificate.powersDbm() != null) {
            return certificate.powersDbm().stream()
                    .map(CertificateReport::plain)
                    .collect(Collectors.joining(", ", "", " dBm"));
        }
        return Stream.ofNullable(certificate.site().transmitters())
                .flatMap(List::stream)
                .map(Transmitter::eirpDbm)
                .filter(Objects::nonNull)
                .max(Double::compare)
                .map(most -> "up to " + plain(most) + " dBm EIRP in 10 MHz")
                .orElse(null);
    }

    private static String inWords(Position position) {
        if (position instanceof Position.Planar place) {
            return "x " + plain(place.x()) + ", y " + plain(place.y());
        }
        Position.Geographic place = (Position.Geographic) position;
        return "lat " + plain(place.lat()) + ", lon " + plain(place.lon());
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private static @Nullable String row(String name, @Nullable Object value) {
        return value == null ? null : String.format(Locale.ROOT, "%-14s%s", name, value);
    }
}
