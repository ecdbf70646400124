package dev.bandlot.mechanism.solver;

/**
 * A certified optimum of a {@link LinearProgram}.
 *
 * @param bound the upper bound that the dual values prove
 * @param amounts each column's primal value
 * @param prices each row's dual value
 */
public record LinearSolution(double objective, double bound, double[] amounts, double[] prices) {}
