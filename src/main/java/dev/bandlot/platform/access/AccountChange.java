package dev.bandlot.platform.access;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.json.Clearable;
import dev.bandlot.platform.domain.Names;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the regulator changes of an account. A field that is left out stays, and null clears any but the name.
 *
 * @param group brokers of the same group have one owner, and are one broker for the cap and for prices
 */
record AccountChange(
        @Nullable String name,
        @Nullable Clearable<String> legalName,
        @Nullable Clearable<String> address,
        @Nullable Clearable<String> contactEmail,
        @Nullable Clearable<String> registrationNumber,
        @Nullable Clearable<String> group) {
    /** Short enough for a site's {@code broker}, with its prefix. */
    private static final int LONGEST_GROUP = 100;

    private static final int LONGEST_ADDRESS = 1000;
    private static final Pattern EMAIL = Pattern.compile("[^\\s@,;<>]+@[^\\s@,;<>]+\\.[^\\s@,;<>.]+");

    /** @throws InvalidInputException naming each field that could not be stored or shown */
    void requireValid() {
        Problems problems = new Problems();
        Names.check(name, problems.at("name"));
        Names.check(given(legalName), problems.at("legalName"));
        Names.check(given(registrationNumber), problems.at("registrationNumber"));
        String lines = given(address);
        if (lines != null
                && (lines.isBlank()
                        || lines.length() > LONGEST_ADDRESS
                        || !lines.lines().allMatch(line -> line.isEmpty() || Names.isValid(line)))) {
            problems.add(
                    "address",
                    "must have 1 to " + LONGEST_ADDRESS
                            + " characters, in lines of at most 200 with no control character");
        }
        String email = given(contactEmail);
        if (email != null && !(Names.isValid(email) && EMAIL.matcher(email).matches())) {
            problems.add("contactEmail", "must be one email address, such as licences@example.org");
        }
        String owner = given(group);
        if (owner != null && (!Names.isValid(owner) || owner.length() > LONGEST_GROUP)) {
            problems.add(
                    "group",
                    "must have 1 to " + LONGEST_GROUP
                            + " characters, none of them a control character; null leaves the group");
        }
        problems.throwIfAny();
    }

    /** For the audit log, which observers read and which is kept for good: it says only that a private field changed. */
    AccountChange withoutPrivateValues() {
        return new AccountChange(
                name, legalName, masked(address), masked(contactEmail), masked(registrationNumber), group);
    }

    static @Nullable String given(@Nullable Clearable<String> field) {
        return Clearable.apply(field, null);
    }

    private static @Nullable Clearable<String> masked(@Nullable Clearable<String> field) {
        return given(field) == null ? field : new Clearable<>("(not logged)");
    }
}
