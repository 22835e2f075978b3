package dev.wayside.model.solvers;

/** A small random generator with a fixed seed and algorithm, so that a search is the same on every JDK. */
final class SeededRandom {
    private long state = 1;

    /** In [0, bound). */
    int nextInt(int bound) {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return (int) (((state >>> 32) * bound) >>> 32);
    }

    /** In [0, 1). */
    double nextDouble() {
        return nextInt(1 << 30) * 0x1p-30;
    }
}
