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
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.aeroir.InputException;
import org.aeroir.Progress;
import org.aeroir.store.StorageException;
import org.jspecify.annotations.Nullable;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/**
 * One SQLite connection, whose failures are explained in the user's terms. Threads take turns in the order in which they
 * came, so that a long job never shuts the window out.
 */
public final class Database implements AutoCloseable {
    /** Makes a value from the current row. */
    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private interface Access<T> {
        T run() throws SQLException;
    }

    private static final int BUSY_TIMEOUT_MILLIS = 5000;

    private final Path file;
    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();
    private final ReentrantLock turn = new ReentrantLock(true);
    private boolean closed;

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
    public void execute(String script) {
        access(() -> {
            try (Statement statement = connection.createStatement()) {
                return statement.executeUpdate(script);
            }
        });
    }

    public void update(String sql, @Nullable Object... values) {
        access(() -> bound(sql, values).executeUpdate());
    }

    /** Runs an insert and returns the new row's id. */
    public long insert(String sql, @Nullable Object... values) {
        return locked(() -> {
            update(sql, values);
            return number("SELECT last_insert_rowid()");
        });
    }

    public <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... values) {
        return access(() -> {
            try (ResultSet rows = bound(sql, values).executeQuery()) {
                List<T> found = new ArrayList<>();
                while (rows.next()) {
                    found.add(read(reader, rows));
                }
                return found;
            }
        });
    }

    public long number(String sql) {
        return query(sql, row -> row.getLong(1)).get(0);
    }

    /** Does all of the work or none of it. */
    public <T> T transaction(Supplier<T> work) {
        return locked(() -> {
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
        });
    }

    public void transaction(Runnable work) {
        transaction(() -> {
            work.run();
            return true;
        });
    }

    /** Work that still asks for the database afterwards is cancelled. */
    @Override
    public void close() {
        turn.lock();
        try {
            closed = true;
            connection.close();
        } catch (SQLException e) {
            throw explain(e);
        } finally {
            turn.unlock();
        }
    }

    /** Lets no other thread of this program come between the steps of the work. */
    <T> T locked(Supplier<T> work) {
        return access(work::get);
    }

    /** Runs one long statement, which stops if the job is cancelled. */
    void cancellable(Progress progress, Runnable statement) {
        access(() -> {
            ProgressHandler.setHandler(connection, 1000, new ProgressHandler() {
                @Override
                protected int progress() {
                    return progress.isCancelled() ? 1 : 0;
                }
            });
            try {
                statement.run();
            } finally {
                ProgressHandler.clearHandler(connection);
            }
            return true;
        });
    }

    StorageException damaged(String finding) {
        return new StorageException(file + ": The file is damaged. " + finding + " Restore it from a backup.");
    }

    /** SQLite has no checksums, so damage may show only as a value that makes no sense. */
    private <T> T read(RowReader<T> reader, ResultSet row) throws SQLException {
        try {
            return reader.read(row);
        } catch (StorageException | CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            StorageException explained = damaged("One of its records cannot be read.");
            explained.addSuppressed(e);
            throw explained;
        }
    }

    private <T> T access(Access<T> work) {
        turn.lock();
        try {
            if (closed) {
                throw new CancellationException(file + " has been closed");
            }
            return work.run();
        } catch (SQLException e) {
            throw explain(e);
        } finally {
            turn.unlock();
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

    private RuntimeException explain(SQLException e) {
        // The driver finalises a statement that failed.
        statements.clear();
        SQLiteErrorCode code = SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xFF);
        if (code == SQLiteErrorCode.SQLITE_INTERRUPT) {
            return new CancellationException();
        }
        String reason = switch (code) {
            case SQLITE_NOTADB, SQLITE_CORRUPT -> "The file is damaged or is not a project. Restore it from a backup.";
            case SQLITE_FULL -> "The disk is full, and the change was not stored. Free some space and try again.";
            case SQLITE_IOERR ->
                "The disk refused to read or write, and no change was stored. Check that it is connected and has room.";
            case SQLITE_READONLY -> "The file is read-only, and the change was not stored. Work on a copy.";
            case SQLITE_BUSY, SQLITE_LOCKED -> "Another program is writing to it. Try again when that has finished.";
            case SQLITE_CANTOPEN -> "The file cannot be opened. Check that its folder exists and may be written to.";
            default -> "The database failed: " + e.getMessage();
        };
        return new StorageException(file + ": " + reason, e);
    }
}
