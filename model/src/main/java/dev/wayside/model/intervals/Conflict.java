package dev.wayside.model.intervals;

/** Two presences that overlap from {@code start} until just before {@code end}, in microseconds. */
public record Conflict(int one, int other, long start, long end) {}
