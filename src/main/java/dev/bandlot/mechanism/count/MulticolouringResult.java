package dev.bandlot.mechanism.count;

import dev.bandlot.interference.ChannelSet;

/** A colouring, which may give a site more channels than it can use, and an upper bound on the optimum. */
public record MulticolouringResult(ChannelSet[] channels, long bound) {}
