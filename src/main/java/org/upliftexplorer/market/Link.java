package org.upliftexplorer.market;

/**
 * A lossless flow between two buses that the market chooses, such as a direct-current cable. It is
 * positive from {@code from} to {@code to}.
 *
 * @param limitMw in either direction; infinite if there is none
 */
public record Link(String name, String from, String to, double limitMw) {}
