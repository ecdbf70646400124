package dev.bandlot.market;

/** How many sites a request dealt with. */
public record SiteCount(int count) {}
