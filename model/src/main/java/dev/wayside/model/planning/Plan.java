package dev.wayside.model.planning;

import dev.wayside.model.solvers.Activity;

/**
 * What a planner wishes for.
 *
 * @param shows for the presences of the facts, and perhaps for more
 * @param basis what it looked at, with those presences under the same numbers
 */
public record Plan(Activity shows, Situation basis) {}
