package dev.bandlot.auction;

/** One fault in a user's input: where it is, as in {@code sites[3].position.lat}, and what is wrong. */
public record Problem(String field, String message) {

    @Override
    public String toString() {
        return field.isEmpty() ? message : field + ": " + message;
    }
}
