package dev.bandlot.trading.market;

/** The frequencies that a channel stands for. */
public record ChannelBand(int channel, long lowHz, long highHz) {}
