package dev.bandlot.platform.web;

import jakarta.servlet.http.HttpServletRequest;

/** Where the routes live. */
public final class Api {

    public static final String V1 = "/api/v1";

    /** The routes that need no key, and ignore one. Each is {@link Keyless}. */
    public static final String PUBLIC = V1 + "/public";

    private Api() {}

    public static boolean isPublic(HttpServletRequest request) {
        return request.getServletPath().startsWith(PUBLIC + "/");
    }
}
