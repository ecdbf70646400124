package dev.bandlot.mechanism.count;

/** A valid inequality: in every colouring, the weighted sum of these sites' counts is at most the limit. */
record CountInequality(int[] sites, long[] weights, long limit) {

    /** The violation as a fraction of the limit. It is negative if the inequality has slack. */
    double excessAt(double[] counts) {
        double sum = 0;
        for (int i = 0; i < sites.length; i++) {
            sum += (double) weights[i] * counts[sites[i]];
        }
        return sum / (double) limit - 1;
    }
}
