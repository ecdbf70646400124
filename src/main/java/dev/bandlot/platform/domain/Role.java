package dev.bandlot.platform.domain;

import java.util.Arrays;
import java.util.List;

/** What a key may do. */
public enum Role {
    REGULATOR,
    BROKER,
    /** Reads what is public and the audit log. It sees no money. */
    OBSERVER,
    /** Reads all that the regulator can, published bids included, and changes nothing. */
    AUDITOR;

    /** As in "the roles regulator, observer and auditor". No roles at all stands for any key. */
    public static String describe(Role... roles) {
        if (roles.length == 0) {
            return "any key";
        }
        List<String> names = Arrays.stream(roles).map(Names::of).toList();
        int last = names.size() - 1;
        return last == 0
                ? "the role " + names.get(0)
                : "the roles " + String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
