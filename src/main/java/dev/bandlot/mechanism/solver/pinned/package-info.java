/**
 * A frozen simplex solver, which numbers the tickets of the paper's range. Do not change its arithmetic, its order of
 * operations or its constants.
 *
 * <p>{@link PinnedSimplex} alternates the dual and the primal revised simplex method on a {@link Basis}, which
 * {@link MarkowitzElimination} factors into a {@link SparseLu}. Each pivot scans all variables, and there is no warm
 * start. It guarantees the same bits on every platform and in every release, but not optimality: its one caller, the
 * lottery's {@code ConvexDecomposition}, certifies each answer.
 *
 * <p>It is frozen because the drawn ticket follows from the seed, so whoever may number the tickets freely may choose
 * the winners. A verifier must therefore repeat the numbering exactly; it is not enough that every ticket is feasible
 * and every share has its probability. The numbering comes from a linear program with many optima, and which one is
 * found depends on how ties are broken and on the last bit of each dual value. Stored rounds and new ones both depend
 * on this code. Keeping it apart leaves {@link dev.bandlot.mechanism.solver.IncrementalLinearProgram} free to change.
 */
@NullMarked
package dev.bandlot.mechanism.solver.pinned;

import org.jspecify.annotations.NullMarked;
