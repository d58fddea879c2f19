package org.upliftexplorer.market;

/**
 * Where a bus stands on a map: longitude and latitude in degrees, or a point on any plane.
 *
 * @param x grows to the east
 * @param y grows to the north
 */
public record Coordinates(double x, double y) {}
