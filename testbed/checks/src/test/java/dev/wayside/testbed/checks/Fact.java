package dev.wayside.testbed.checks;

/**
 * One line of a listing, about a type or a command. Most are offers, on which a user may rely. A demand is something
 * that the user must supply: an abstract method or a required argument.
 */
record Fact(String subject, String statement) {
    private static final String SEPARATOR = ": ";
    private static final String DEMAND = "demands ";

    static Fact demand(String subject, String what) {
        return new Fact(subject, DEMAND + what);
    }

    static Fact parse(String line) {
        String[] parts = line.split(SEPARATOR, 2);
        return new Fact(parts[0], parts[1]);
    }

    boolean isDemand() {
        return statement.startsWith(DEMAND);
    }

    @Override
    public String toString() {
        return subject + SEPARATOR + statement;
    }
}
