package dev.bandlot.benchmark.clearing;

/** The solvers of integer programs that {@code MPSolver} reaches, each on one thread. */
enum IntegerSolver {
    SCIP(""),
    /** A lone worker would otherwise leave the clique rows out of its linear relaxation. */
    CP_SAT("num_workers:1 linearization_level:2");

    private final String parameters;

    IntegerSolver(String parameters) {
        this.parameters = parameters;
    }

    String parameters() {
        return parameters;
    }

    @Override
    public String toString() {
        return name().replace('_', '-');
    }
}
