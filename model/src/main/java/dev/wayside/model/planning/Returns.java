package dev.wayside.model.planning;

/**
 * The terms on which labels may appear wherever they fit, in microseconds.
 *
 * @param after the least time that a hidden label stays hidden
 * @param standing whether the camera stands, so that whatever fits now goes on fitting
 */
public record Returns(double after, boolean standing) {}
