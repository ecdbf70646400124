package dev.bandlot.platform.access;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.platform.access.Account.AccountView;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.audit.ChangeDetail;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Precondition;
import dev.bandlot.platform.domain.Warnings;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Changes an account's details, and keeps the groups of brokers that have one owner. */
@Service
@Transactional
public class AccountChanges {
    /** Published as a Spring event when a broker joins or leaves a group, for listeners that warn the regulator. */
    public record GroupChanged(Warnings warnings) {}

    private final Accounts accounts;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    AccountChanges(Accounts accounts, AuditLog audit, ApplicationEventPublisher events) {
        this.accounts = accounts;
        this.audit = audit;
        this.events = events;
    }

    /** The accounts' ids in each group that has more than one, by the group's name. */
    public Map<String, List<String>> groups() {
        Map<String, List<String>> groups = new TreeMap<>();
        for (Account member : accounts.findByGroupNameIsNotNullOrderByOrdinal()) {
            groups.computeIfAbsent(Objects.requireNonNull(member.group()), unused -> new ArrayList<>())
                    .add(member.id().toString());
        }
        groups.values().removeIf(members -> members.size() == 1);
        return groups;
    }

    AccountView change(Caller regulator, UUID id, AccountChange change, Precondition expected) {
        change.requireValid();
        Account account = accounts.lock(id);
        expected.require(() -> account.viewFor(regulator));
        String group = AccountChange.given(change.group());
        if (group != null) {
            requireOneSpelling(group, id);
        }
        AccountView before = account.viewFor(regulator);
        account.change(change);
        Warnings warnings = new Warnings();
        if (!account.viewFor(regulator).equals(before)) {
            audit.record(
                    regulator,
                    Names.of(account.role()) + "-changed",
                    id,
                    ChangeDetail.of(change.withoutPrivateValues()));
        }
        if (!Objects.equals(account.group(), before.group())) {
            events.publishEvent(new GroupChanged(warnings));
        }
        return account.viewFor(regulator, warnings);
    }

    /** A slip of the keyboard would otherwise leave one owner's accounts in two groups, unnoticed. */
    private void requireOneSpelling(String group, UUID joining) {
        for (Account member : accounts.findByGroupNameIsNotNullOrderByOrdinal()) {
            String other = Objects.requireNonNull(member.group());
            if (!member.id().equals(joining)
                    && !other.equals(group)
                    && folded(other).equals(folded(group))) {
                throw new InvalidInputException(
                        "group",
                        "differs from the group '" + other
                                + "' only in letter case or spaces; write it the same way, or choose another name");
            }
        }
    }

    private static String folded(String group) {
        return Normalizer.normalize(group, Normalizer.Form.NFKC)
                .replaceAll("\\s", "")
                .toLowerCase(Locale.ROOT);
    }
}
