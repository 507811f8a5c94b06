package org.aeroir.installer;

/** A failure whose message is all that the user needs. */
final class BuildException extends RuntimeException {
    BuildException(String message) {
        super(message);
    }
}
