package dev.bandlot.mechanism.count;

import dev.bandlot.interference.ChannelSet;

/** Each site's channels, of which it may use fewer, and a bound on the value of every colouring. */
public record MulticolouringResult(ChannelSet[] channels, long bound) {}
