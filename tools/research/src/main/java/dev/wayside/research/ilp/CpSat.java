package dev.wayside.research.ilp;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import dev.wayside.connectors.OperationFailedException;

/** The back end: CP-SAT, which prints nothing and proves optima in whole numbers. */
final class CpSat {
    /** The linear relaxation is nearly tight, so one worker that uses all of it from the start does best. */
    private static final String PARAMETERS = "num_workers:1 linearization_level:2 add_lp_constraints_lazily:false "
            + "cp_model_probing_level:0 max_presolve_iterations:1 absolute_gap_limit:0 catch_sigint_signal:false "
            + "use_optimization_hints:false hint_conflict_limit:0";

    private CpSat() {}

    static void load() {
        try {
            Loader.loadNativeLibraries();
        } catch (RuntimeException | LinkageError e) {
            throw new OperationFailedException("ilp cannot load OR-Tools on this machine; try --solver auto: " + e, e);
        }
    }

    static MPSolutionResponse solve(Program program) {
        return MPSolver.solveWithProto(MPModelRequest.newBuilder()
                .setModel(program.model())
                .setSolverType(MPModelRequest.SolverType.SAT_INTEGER_PROGRAMMING)
                // A limit of 0 would mean none.
                .setSolverTimeLimitSeconds(Math.max(1, program.timeLeft().toMillis()) / 1000.0)
                .setSolverSpecificParameters(PARAMETERS)
                .build());
    }
}
