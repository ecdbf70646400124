/**
 * The simplex method of engine 1, kept because it numbers the tickets of the paper's range. Do not change its arithmetic.
 *
 * <p>The drawn ticket follows from the seed, so whoever may number the tickets freely may choose the winners. A verifier
 * must therefore repeat the numbering exactly; it is not enough that every ticket is feasible and every share has its
 * probability. That numbering is an optimum of a program with very many, and which one comes out rests on how ties fall
 * and on the last bit of each price. So this code is part of every stored round. It numbers new rounds too, which leaves
 * {@code GrowingProgram}, the solver of all other programs, free to change.
 */
@NullMarked
package dev.bandlot.mechanism.solver.pinned;

import org.jspecify.annotations.NullMarked;
