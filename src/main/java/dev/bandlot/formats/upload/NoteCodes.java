package dev.bandlot.formats.upload;

import dev.bandlot.auction.ErrorCode;

/** The codes of the notes that advise an option. A client words those itself, and offers the options as fields. */
public final class NoteCodes {

    private NoteCodes() {}

    /** @param options those that would have the file read otherwise; the value {@code options} has them between spaces */
    public static ErrorCode of(String code, String... options) {
        return ErrorCode.of(code).with("options", String.join(" ", options));
    }
}
