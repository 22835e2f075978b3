package dev.wayside.research.quality;

import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.solvers.ActivityModel;

/** The activity models and caps that the quality benchmark compares. */
public enum RuleSet {
    AM3("AM3", ActivityModel.AM3, View.NO_CAP),
    AM2("AM2", ActivityModel.AM2, View.NO_CAP),
    AM1("AM1", ActivityModel.AM1, View.NO_CAP),
    CAP10("AM3, cap 10", ActivityModel.AM3, 10);

    final String title;
    private final ActivityModel model;
    private final int cap;

    RuleSet(String title, ActivityModel model, int cap) {
        this.title = title;
        this.model = model;
        this.cap = cap;
    }

    public View on(Viewport viewport) {
        return new View(viewport, model, cap);
    }
}
