package org.aeroir.store;

import org.aeroir.InputException;

/** A project or a temporary file has failed. It ends the job, and is never put down to the spectrum in hand. */
public final class StorageException extends InputException {
    public StorageException(String message, Throwable cause) {
        super(message, cause);
    }

    public StorageException(String message) {
        super(message);
    }

    /** Passes on a failure that is no fault of one file or spectrum. */
    public static void rethrow(InputException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof StorageException storage) {
                throw storage;
            }
        }
    }
}
