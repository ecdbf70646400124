package dev.bandlot.mechanism;

/** How far a clearing has come. Sites also count up inside one large tile, as their payments are found. */
public record Progress(int tilesDone, int tiles, int sitesDone, int sites) {}
