package dev.wayside.research.ilp;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import java.time.Duration;
import java.util.List;

/** A 0-1 program to be maximised, which stops growing when it runs out of room or time. */
final class Program {
    /** Bounds the memory that the solver takes outside the heap. */
    static final int MAX_TERMS = 1_000_000;

    private final MPModelProto.Builder model = MPModelProto.newBuilder().setMaximize(true);
    private final long began = System.nanoTime();
    private final Duration time;
    private int terms;

    /** The program cannot be built within its limits. */
    static final class LimitException extends Exception {
        private static final long serialVersionUID = 1L;
    }

    Program(Duration time) {
        this.time = time;
    }

    /** Returns the variable's number; they count from 0. */
    int addVariable(double gain) {
        model.addVariable(MPVariableProto.newBuilder()
                .setLowerBound(0)
                .setUpperBound(1)
                .setIsInteger(true)
                .setObjectiveCoefficient(gain)
                .build());
        // Showing nothing is always valid. Without some solution, the solver reports no bound when time runs out.
        model.getSolutionHintBuilder().addVarIndex(model.getVariableCount() - 1).addVarValue(0);
        return model.getVariableCount() - 1;
    }

    /** The sum of {@code plus}, less that of {@code minus}, is at most {@code limit}. */
    void atMost(List<Integer> plus, List<Integer> minus, int limit) throws LimitException {
        add(plus, minus, Double.NEGATIVE_INFINITY, limit);
    }

    void equalSums(List<Integer> left, List<Integer> right) throws LimitException {
        add(left, right, 0, 0);
    }

    private void add(List<Integer> plus, List<Integer> minus, double low, double high) throws LimitException {
        terms += plus.size() + minus.size();
        checkLimits();
        MPConstraintProto.Builder row =
                MPConstraintProto.newBuilder().setLowerBound(low).setUpperBound(high);
        plus.forEach(variable -> row.addVarIndex(variable).addCoefficient(1));
        minus.forEach(variable -> row.addVarIndex(variable).addCoefficient(-1));
        model.addConstraint(row.build());
    }

    void checkLimits() throws LimitException {
        if (terms > MAX_TERMS || timeLeft().isNegative()) {
            throw new LimitException();
        }
    }

    Duration timeLeft() {
        return time.minusNanos(System.nanoTime() - began);
    }

    MPModelProto.Builder model() {
        return model;
    }
}
