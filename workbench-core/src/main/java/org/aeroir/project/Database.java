package org.aeroir.project;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.aeroir.InputException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** One SQLite connection, used by one thread at a time, whose failures are explained in the user's terms. */
public final class Database implements AutoCloseable {
    /** Makes a value from the current row. */
    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private static final int BUSY_TIMEOUT_MILLIS = 5000;

    private final Path file;
    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();

    /** Opens the file, creating it if there is none. */
    public Database(Path file) {
        this.file = file;
        SQLiteConfig config = new SQLiteConfig();

        config.enforceForeignKeys(true);
        config.setBusyTimeout(BUSY_TIMEOUT_MILLIS);
        config.setGetGeneratedKeys(false);
        try {
            // As a URI, so that a question mark in the name is not taken for options.
            connection = config.createConnection("jdbc:sqlite:" + file.toUri());
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** Runs statements, separated by semicolons, that take no values. */
    public synchronized void execute(String script) {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    public synchronized void update(String sql, @Nullable Object... values) {
        try {
            bound(sql, values).executeUpdate();
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** Runs an insert and returns the new row's id. */
    public synchronized long insert(String sql, @Nullable Object... values) {
        update(sql, values);
        return number("SELECT last_insert_rowid()");
    }

    public synchronized <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... values) {
        try (ResultSet rows = bound(sql, values).executeQuery()) {
            List<T> found = new ArrayList<>();
            while (rows.next()) {
                found.add(reader.read(rows));
            }
            return found;
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    public long number(String sql) {
        return query(sql, row -> row.getLong(1)).get(0);
    }

    /** Does all of the work or none of it. */
    public synchronized <T> T transaction(Supplier<T> work) {
        execute("BEGIN IMMEDIATE");
        try {
            T result = work.get();
            execute("COMMIT");
            return result;
        } catch (RuntimeException | Error failure) {
            try {
                execute("ROLLBACK");
            } catch (InputException alreadyRolledBack) {
                failure.addSuppressed(alreadyRolledBack);
            }
            throw failure;
        }
    }

    public void transaction(Runnable work) {
        transaction(() -> {
            work.run();
            return true;
        });
    }

    @Override
    public synchronized void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    private PreparedStatement bound(String sql, @Nullable Object[] values) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null || statement.isClosed()) {
            statement = connection.prepareStatement(sql);
            statements.put(sql, statement);
        }
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    private InputException explain(SQLException e) {
        // The driver finalises a statement that failed.
        statements.clear();
        String reason = switch (SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xFF)) {
            case SQLITE_NOTADB, SQLITE_CORRUPT -> "The file is damaged or is not a project. Restore it from a backup.";
            case SQLITE_FULL -> "The disk is full, and the change was not stored. Free some space and try again.";
            case SQLITE_READONLY -> "The file is read-only, and the change was not stored. Work on a copy.";
            case SQLITE_BUSY, SQLITE_LOCKED -> "Another program is writing to it. Try again when that has finished.";
            case SQLITE_CANTOPEN -> "The file cannot be opened. Check that its folder exists and may be written to.";
            default -> "The database failed: " + e.getMessage();
        };
        return new InputException(file + ": " + reason, e);
    }
}
