package dev.wayside.connectors.client;

/** Where a label is drawn: its top left corner, in pixels from that of the screen, and its size. */
public record ScreenBox(double x, double y, double width, double height) {}
