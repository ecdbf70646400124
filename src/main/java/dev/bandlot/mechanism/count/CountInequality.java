package dev.bandlot.mechanism.count;

/** In every colouring, these sites' counts times their weights add up to no more than the limit. */
record CountInequality(int[] sites, long[] weights, long limit) {

    double excessAt(double[] counts) {
        double sum = 0;
        for (int i = 0; i < sites.length; i++) {
            sum += (double) weights[i] * counts[sites[i]];
        }
        return sum / (double) limit - 1;
    }
}
