package dev.bandlot.mechanism.solver;

/** An optimum of a {@link LinearProgram}: an amount of each column, a price for each row, and the bound that those prove. */
public record LinearSolution(double objective, double bound, double[] amounts, double[] prices) {}
