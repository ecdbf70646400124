package dev.bandlot.auction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the service makes each site's {@code reservePerChannel} and {@code broker} from. Clearing reads only the sites.
 * The terms stand in a round's rules so that the hash which is published at the opening binds them.
 *
 * @param groups the ids of the accounts that count as one broker, by their group's name
 */
public record RoundTerms(
        @Nullable ReserveFormula reserves, @Nullable Map<String, List<String>> groups) {
    /** No site has a reserve of its own, and each account is its own broker. */
    public static final RoundTerms NONE = new RoundTerms(null, null);

    private static final String GROUP = "group:";

    /** The {@code broker} of a group's sites. No account's id looks like it. */
    public static String brokerOf(String group) {
        return GROUP + group;
    }

    /** Gives the {@code broker} of an account's sites, from the account's id. Keep it for many sites. */
    public UnaryOperator<String> brokers() {
        Map<String, String> byAccount = groupsByAccount();
        return account -> byAccount.containsKey(account) ? brokerOf(byAccount.get(account)) : account;
    }

    /** Whether a site's {@code broker} stands for a group. */
    public static boolean namesGroup(String broker) {
        return broker.startsWith(GROUP);
    }

    /** The name of each grouped account's group, by the account's id. */
    public Map<String, String> groupsByAccount() {
        Map<String, String> byAccount = new HashMap<>();
        if (groups != null) {
            groups.forEach((group, accounts) -> accounts.forEach(account -> byAccount.put(account, group)));
        }
        return byAccount;
    }
}
