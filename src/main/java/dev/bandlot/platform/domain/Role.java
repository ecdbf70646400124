package dev.bandlot.platform.domain;

import java.util.Arrays;
import java.util.stream.Collectors;

/** What a key may do. */
public enum Role {
    REGULATOR,
    BROKER,
    /** Reads what is public and the audit log. It sees no money. */
    OBSERVER;

    /** As in "the roles regulator and observer". No roles at all stands for any key. */
    public static String describe(Role... roles) {
        if (roles.length == 0) {
            return "any key";
        }
        return (roles.length == 1 ? "the role " : "the roles ")
                + Arrays.stream(roles).map(Names::of).collect(Collectors.joining(" and "));
    }
}
