package org.cryio.cli.archive;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Span;
import org.cryio.text.internal.DiagnosticCode;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/**
 * One SQLite connection. Queries are read to their end before they return, so that a slow reader of
 * cryio's output never holds a lock that another process waits for.
 */
final class Database implements AutoCloseable {
  /** Makes a value of a result's current row. */
  @FunctionalInterface
  interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private static final int LOCK_WAIT_MILLIS = 120_000;

  /** Holds a batch of changes whole. A search reads each page once, and is quicker without. */
  private static final int WRITE_CACHE_KIB = 32 << 10;

  private final String name;
  private final Connection connection;
  private final Map<String, PreparedStatement> statements = new HashMap<>();
  private boolean inTransaction;
  private boolean hasWritten;

  /** Opens a SQLite URI; messages call the database by {@code name}. */
  Database(String uri, String name) {
    this.name = name;
    SQLiteConfig config = new SQLiteConfig();
    config.setOpenMode(SQLiteOpenMode.OPEN_URI);
    config.setBusyTimeout(LOCK_WAIT_MILLIS);
    config.setGetGeneratedKeys(false);
    config.enforceForeignKeys(true);

    try {
      connection = config.createConnection("jdbc:sqlite:" + uri);
    } catch (SQLException e) {
      throw refusal(e);
    }
  }

  synchronized <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... arguments) {
    try (ResultSet result = bound(sql, arguments).executeQuery()) {
      List<T> rows = new ArrayList<>();
      while (result.next()) {
        rows.add(reader.read(result));
      }
      return rows;
    } catch (SQLException e) {
      throw failed(sql, e);
    }
  }

  <T> @Nullable T first(String sql, RowReader<T> reader, @Nullable Object... arguments) {
    List<T> rows = query(sql, reader, arguments);
    return rows.isEmpty() ? null : rows.get(0);
  }

  /** Returns the first column of a query. */
  List<Long> numbers(String sql, @Nullable Object... arguments) {
    return query(sql, row -> row.getLong(1), arguments);
  }

  /** Returns the first column of a query. */
  List<String> texts(String sql, @Nullable Object... arguments) {
    return query(sql, row -> row.getString(1), arguments);
  }

  /** Returns the one number that a query gives. */
  long number(String sql, @Nullable Object... arguments) {
    return numbers(sql, arguments).get(0);
  }

  /** Returns the number of rows changed. */
  synchronized int update(String sql, @Nullable Object... arguments) {
    try {
      return bound(sql, arguments).executeUpdate();
    } catch (SQLException e) {
      throw failed(sql, e);
    }
  }

  /** Inserts one row and returns its id. */
  synchronized long insert(String sql, @Nullable Object... arguments) {
    update(sql, arguments);
    return number("SELECT last_insert_rowid()");
  }

  /** Makes changes whole or not at all, while no other process writes. Calls may nest. */
  synchronized <T> T write(Supplier<T> changes) {
    if (!hasWritten) {
      update("PRAGMA cache_size = -" + WRITE_CACHE_KIB);
      hasWritten = true;
    }
    return transaction("BEGIN IMMEDIATE", changes);
  }

  /** Makes changes that give no result, as {@link #write} does. */
  void change(Runnable changes) {
    write(
        () -> {
          changes.run();
          return true;
        });
  }

  /** Runs several queries against one state of the database. */
  <T> T read(Supplier<T> queries) {
    return transaction("BEGIN", queries);
  }

  private synchronized <T> T transaction(String begin, Supplier<T> work) {
    if (inTransaction) {
      return work.get();
    }
    update(begin);
    inTransaction = true;
    try {
      T result = work.get();
      update("COMMIT");
      return result;
    } catch (RuntimeException | Error failure) {
      try {
        update("ROLLBACK");
      } catch (CryioException alreadyRolledBack) {
        failure.addSuppressed(alreadyRolledBack);
      }
      throw failure;
    } finally {
      inTransaction = false;
    }
  }

  private PreparedStatement bound(String sql, @Nullable Object[] arguments) throws SQLException {
    PreparedStatement statement = statements.get(sql);
    if (statement == null) {
      statement = connection.prepareStatement(sql);
      statements.put(sql, statement);
    }
    for (int i = 0; i < arguments.length; i++) {
      statement.setObject(i + 1, arguments[i]);
    }
    return statement;
  }

  /** The driver may have closed a statement that failed. */
  private CryioException failed(String sql, SQLException cause) {
    statements.remove(sql);
    return refusal(cause);
  }

  private CryioException refusal(SQLException cause) {
    return switch (SQLiteErrorCode.getErrorCode(cause.getErrorCode() & 0xff)) {
      case SQLITE_BUSY, SQLITE_LOCKED ->
          refusal(ArchiveCodes.BUSY, "another process keeps the archive locked", cause);
      case SQLITE_FULL -> refusal(ArchiveCodes.UNWRITABLE, "the disk is full", cause);
      case SQLITE_READONLY, SQLITE_PERM, SQLITE_CANTOPEN ->
          refusal(ArchiveCodes.UNWRITABLE, "no permission or no room for the database", cause);
      case SQLITE_IOERR ->
          refusal(ArchiveCodes.UNWRITABLE, "the disk refused a read, write or lock", cause);
      case SQLITE_NOTADB ->
          refusal(ArchiveCodes.NOT_AN_ARCHIVE, "this is not a SQLite database", cause);
      case SQLITE_OK -> {
        Diagnostic problem =
            ArchiveCodes.UNWRITABLE
                .at(name, Span.NONE, "SQLite could not be started: " + cause.getMessage())
                .withHint(
                    "SQLite is unpacked into the temporary folder, which needs room and must allow"
                        + " programs. Name another with CRYIO_JAVA_OPTS=-Dorg.sqlite.tmpdir=DIR.");
        yield new CryioException(problem, cause);
      }
      default ->
          refusal(ArchiveCodes.DAMAGED, "the database is damaged: " + cause.getMessage(), cause);
    };
  }

  private CryioException refusal(DiagnosticCode code, String message, SQLException cause) {
    return new CryioException(code.at(name, Span.NONE, message), cause);
  }

  @Override
  public synchronized void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw refusal(e);
    }
  }
}
