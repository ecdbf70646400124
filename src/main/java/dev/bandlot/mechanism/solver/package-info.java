/**
 * Linear and integer optimisation, with no knowledge of auctions. Only this package calls OR-Tools. Every solver counts
 * its effort in steps of {@link Work} and never reads a clock, so the machine's speed cannot change a result.
 *
 * <h2>Linear programs</h2>
 *
 * <p>{@link IncrementalLinearProgram} solves by row and column generation, and re-solves from its optimum with some
 * columns fixed at 0. {@link LinearSolver} wraps it for a program that is given in full. A solve runs in this order:
 *
 * <ol>
 *   <li>{@link RevisedSimplex}, dual and primal, pivots on a {@link BasicSolution}. Its {@link Basis} is factored by
 *       {@link MarkowitzElimination} into a {@link SparseLu}.
 *   <li>At each optimum a {@link RowAndColumnOracle} adds violated rows, or else improving columns, and the simplex
 *       method goes on.
 *   <li>If the solve takes longer than its {@link HandoverPolicy} allows, {@link FirstOrderWarmStart} approximates the
 *       optimum with PDLP, {@link Crossover} turns that into a basis, and the simplex method finishes.
 *   <li>{@link OptimalityCertificate} checks the result by weak duality.
 *   <li>If the simplex method or the check fails, GLOP ({@link OrToolsLinearSolver}) solves the program under the same
 *       check.
 * </ol>
 *
 * <p>The result is a certified optimum or a {@link SolverException}. A re-solve is warm-started, and its cost depends
 * on how much of the solution changes, not on the size of the program.
 *
 * <h2>Set packing and integer programs</h2>
 *
 * <p>These problems are NP-hard. Each solver returns a feasible solution and a valid upper bound even when its work
 * runs out, and the solution is optimal if the two meet. The package {@code exact} chooses among them.
 *
 * <ul>
 *   <li>{@link BranchAndCut} is exact, for up to {@value BranchAndCut#MOST_ITEMS} items. It also finds the optimum
 *       without each payer, from the same root relaxation.
 *   <li>{@link SinkhornRelaxation} approximates the clique LP of a larger packing, in linear time for each sweep.
 *   <li>{@link IntegerSolver} gives any {@link IntegerProgram} to {@link Scip} or {@link CpSat}.
 * </ul>
 *
 * <p>{@link EdgeCliqueCover} finds the cliques from which other packages build their clique constraints.
 *
 * <h2>Terms</h2>
 *
 * <p>All programs maximise. In names, a column's <em>value</em> is its objective coefficient and its <em>amount</em> is
 * its primal value. A row's <em>limit</em> is its right side and its <em>price</em> is its dual value. <em>Level</em>
 * stands for either an amount or a price. A column's <em>surplus</em> is its reduced profit: its value less the prices
 * of its rows. The reduced cost is the negative of that.
 */
@NullMarked
package dev.bandlot.mechanism.solver;

import org.jspecify.annotations.NullMarked;
