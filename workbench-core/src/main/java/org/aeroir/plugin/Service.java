package org.aeroir.plugin;

/** What every plugin service tells about itself. */
public interface Service {
    /** The name in files and commands, such as {@code spline-baseline}. It never changes. */
    String id();

    /** The name in menus, such as "Spline baseline". */
    String label();

    /** One sentence on what it does. */
    String description();
}
