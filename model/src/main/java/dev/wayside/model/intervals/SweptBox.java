package dev.wayside.model.intervals;

import dev.wayside.model.geometry.ArcSweep;
import dev.wayside.model.geometry.LabelBox;

/** A label during the microseconds from {@code first} to {@code last} of one arc, in all of which it is present. */
record SweptBox(
        LabelBox box, ArcSweep.Point point, long first, ArcSweep.Sample atFirst, long last, ArcSweep.Sample atLast) {}
