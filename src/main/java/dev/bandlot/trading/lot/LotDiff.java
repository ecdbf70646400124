package dev.bandlot.trading.lot;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.interference.Lots;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.trading.market.UploadMode;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How a request changes a market's lots.
 *
 * @param after all of them, in the order in which they were first added
 * @param changed the ids of those whose name, area or reserve differs
 * @param redrawn those of them whose area differs
 */
record LotDiff(
        List<Lots.Lot> after, Set<String> added, Set<String> changed, Set<String> redrawn, List<String> removed) {
    /** @param before with their areas */
    static LotDiff of(List<Lots.Lot> before, List<Lots.Lot> sent, UploadMode mode) {
        Map<String, Lots.Lot> byId = new LinkedHashMap<>();
        before.forEach(lot -> byId.put(lot.id(), lot));
        if (mode == UploadMode.ADD) {
            refuseTaken(sent, byId.keySet());
        }
        Set<String> added = new LinkedHashSet<>();
        Set<String> changed = new LinkedHashSet<>();
        Set<String> redrawn = new LinkedHashSet<>();
        for (Lots.Lot lot : sent) {
            Lots.Lot old = byId.put(lot.id(), lot);
            if (old == null) {
                added.add(lot.id());
            } else if (!old.equals(lot)) {
                changed.add(lot.id());
                if (!Objects.equals(old.area(), lot.area())) {
                    redrawn.add(lot.id());
                }
            }
        }
        Set<String> ids = sent.stream().map(Lots.Lot::id).collect(Collectors.toSet());
        List<String> removed = mode == UploadMode.REPLACE
                ? byId.keySet().stream().filter(id -> !ids.contains(id)).toList()
                : List.of();
        removed.forEach(byId::remove);
        return new LotDiff(List.copyOf(byId.values()), added, changed, redrawn, removed);
    }

    static LotDiff removing(List<Lots.Lot> before, String id) {
        return new LotDiff(
                before.stream().filter(lot -> !lot.id().equals(id)).toList(),
                Set.of(),
                Set.of(),
                Set.of(),
                List.of(id));
    }

    /** Whether the lot gets a new row of the table of areas. */
    boolean draws(String lot) {
        return added.contains(lot) || redrawn.contains(lot);
    }

    /** The ids of the lots that no longer cover what they did. */
    Set<String> vacated() {
        Set<String> ids = new LinkedHashSet<>(redrawn);
        ids.addAll(removed);
        return ids;
    }

    private static void refuseTaken(List<Lots.Lot> sent, Set<String> taken) {
        ConflictException.throwIfAny(problems -> {
            for (int i = 0; i < sent.size(); i++) {
                if (taken.contains(sent.get(i).id())) {
                    problems.at(i)
                            .add(
                                    "id",
                                    "the market has a lot '" + sent.get(i).id() + "' already; mode=update changes it",
                                    ErrorCode.of("lot-id-taken")
                                            .with("lot", sent.get(i).id()));
                }
            }
        });
    }
}
