package dev.wayside.connectors.files;

/** A time that is well written, but needs the rest of the file or an option to be placed. */
public final class UnresolvedTimeException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final boolean aboutDateOrder;

    UnresolvedTimeException(String message) {
        this(message, false);
    }

    UnresolvedTimeException(String message, boolean aboutDateOrder) {
        super(message);
        this.aboutDateOrder = aboutDateOrder;
    }

    /** Whether it is open or disputed if the day or the month comes first. */
    public boolean isAboutDateOrder() {
        return aboutDateOrder;
    }
}
