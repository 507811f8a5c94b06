package org.aeroir.project;

import java.nio.file.Path;
import org.aeroir.InputException;

/** The project file's tables and version. A change to the tables needs a new version, a migration and a fixture. */
final class ProjectFormat {
    private static final int VERSION = 1;
    /** "AeIR" in ASCII. */
    private static final int APPLICATION_ID = 0x41654952;

    private static final String TABLES = """
            CREATE TABLE run (
              id INTEGER PRIMARY KEY AUTOINCREMENT, package TEXT NOT NULL, parameters TEXT NOT NULL,
              version TEXT NOT NULL, created TEXT NOT NULL, warnings TEXT NOT NULL, problems TEXT NOT NULL,
              removed INTEGER NOT NULL DEFAULT 0);
            CREATE TABLE data_set (
              id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, wavenumbers BLOB NOT NULL,
              metadata_columns TEXT NOT NULL, sha256 TEXT NOT NULL,
              run INTEGER REFERENCES run ON DELETE CASCADE, origin INTEGER REFERENCES data_set ON DELETE SET NULL,
              removed INTEGER NOT NULL DEFAULT 0);
            CREATE TABLE sample (
              id INTEGER PRIMARY KEY, data_set INTEGER NOT NULL REFERENCES data_set ON DELETE CASCADE,
              name TEXT NOT NULL, metadata TEXT NOT NULL, UNIQUE (data_set, name));
            CREATE TABLE spectrum (
              sample INTEGER PRIMARY KEY REFERENCES sample ON DELETE CASCADE, absorbance BLOB NOT NULL);
            CREATE TABLE run_input (
              run INTEGER NOT NULL REFERENCES run ON DELETE CASCADE, location TEXT NOT NULL,
              data_set INTEGER REFERENCES data_set, content BLOB NOT NULL, UNIQUE (run, location));
            CREATE TABLE run_item (
              run INTEGER NOT NULL REFERENCES run ON DELETE CASCADE, name TEXT NOT NULL, kind TEXT NOT NULL,
              content TEXT NOT NULL, UNIQUE (run, name));
            CREATE TABLE setting (key TEXT PRIMARY KEY, value TEXT NOT NULL);
            """;

    private ProjectFormat() {}

    static void create(Database database) {
        // A spectrum then takes a few pages and not many, which makes an archive quicker to write and to read.
        database.execute("PRAGMA page_size = 8192");
        database.transaction(() -> database.execute(
                TABLES + "PRAGMA application_id = " + APPLICATION_ID + "; PRAGMA user_version = " + VERSION));
    }

    /** Refuses, without writing to it, a file that this release cannot read. */
    static void check(Database database, Path file) {
        if (database.number("PRAGMA application_id") != APPLICATION_ID) {
            throw new InputException(file + ": This is not an AeroIR project. Choose a file that ends in .aeroir.");
        }
        long version = database.number("PRAGMA user_version");
        if (version > VERSION) {
            throw new InputException(file + ": The project has format " + version
                    + ", and this release reads up to format " + VERSION + ". Open it with a newer AeroIR Workbench.");
        }
    }
}
