package dev.bandlot.platform.web;

/** Where the routes live. */
public final class Api {

    public static final String V1 = "/api/v1";

    private Api() {}
}
