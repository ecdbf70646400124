package dev.bandlot.mechanism.exact;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.value.Offer;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** At most one offer for each of some sites, which are numbered from 0. Immutable. */
public final class Allocation {

    private final @Nullable Offer[] offers;
    private final long value;

    private Allocation(@Nullable Offer[] offers) {
        this.offers = offers;
        long sum = 0;
        for (Offer offer : offers) {
            sum += offer == null ? 0 : offer.net();
        }
        this.value = sum;
    }

    /** The offer that a site wins, if any. */
    @FunctionalInterface
    public interface Choice {
        @Nullable
        Offer of(int site);
    }

    public static Allocation of(int sites, Choice choice) {
        @Nullable Offer[] offers = new Offer[sites];
        for (int site = 0; site < sites; site++) {
            offers[site] = choice.of(site);
        }
        return new Allocation(offers);
    }

    static Allocation empty(int sites) {
        return new Allocation(new Offer[sites]);
    }

    /** Net of the reserve. */
    public long value() {
        return value;
    }

    public @Nullable Offer offerOf(int site) {
        return offers[site];
    }

    public long valueOf(int site) {
        Offer offer = offers[site];
        return offer == null ? 0 : offer.net();
    }

    public ChannelSet heldBy(int site) {
        Offer offer = offers[site];
        return offer == null ? ChannelSet.EMPTY : offer.bundle();
    }

    int[] holdersOf(int channel) {
        return IntStream.range(0, offers.length)
                .filter(site -> heldBy(site).contains(channel))
                .toArray();
    }

    public void forEach(ObjIntConsumer<Offer> action) {
        for (int site = 0; site < offers.length; site++) {
            Offer offer = offers[site];
            if (offer != null) {
                action.accept(offer, site);
            }
        }
    }

    /** These sites' offers, numbered by their position in the array. */
    Allocation among(int[] sites) {
        return of(sites.length, position -> offers[sites[position]]);
    }

    /** With these sites' offers replaced by those of an allocation {@link #among} them. */
    Allocation with(int[] sites, Allocation theirs) {
        return with(List.of(sites), List.of(theirs));
    }

    Allocation with(List<int[]> parts, List<Allocation> theirs) {
        @Nullable Offer[] changed = offers.clone();
        for (int part = 0; part < parts.size(); part++) {
            int[] sites = parts.get(part);
            for (int position = 0; position < sites.length; position++) {
                changed[sites[position]] = theirs.get(part).offers[position];
            }
        }
        return new Allocation(changed);
    }
}
