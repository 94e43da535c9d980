package dev.prognosis.internal.read.mesh;

/** Numbers that are read one after the other, from text or from bytes. */
interface Numbers {
    double next() throws NoResult;

    /** No more than so many are left. It keeps a wrong count from taking memory. */
    long most();

    default double[] doubles(long count, Budget budget) throws NoResult {
        require(count);
        double[] values = budget.doubles(count);
        for (int k = 0; k < values.length; k++) {
            values[k] = next();
        }
        return values;
    }

    default int[] ints(long count, Budget budget) throws NoResult {
        require(count);
        int[] values = budget.ints(count);
        for (int k = 0; k < values.length; k++) {
            double value = next();
            values[k] = (int) value;
            if (values[k] != value) {
                throw NoResult.damaged("an index is too large, or no whole number");
            }
        }
        return values;
    }

    private void require(long count) throws NoResult {
        if (count < 0 || count > most()) {
            throw wrongCount();
        }
    }

    static NoResult wrongCount() {
        return NoResult.damaged("an array has more or fewer values than are declared");
    }
}
