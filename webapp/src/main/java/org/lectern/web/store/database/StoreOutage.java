package org.lectern.web.store.database;

import java.io.EOFException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.cert.CertPathBuilderException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** A temporary failure of the store, whose cause is outside Lectern. */
public enum StoreOutage {
  DISK_FULL,
  UNREACHABLE;

  /** Java has no exception for a full disk, so this matches the messages of Unix and Windows. */
  private static final Pattern NO_SPACE =
      Pattern.compile("No space left|quota exceeded|not enough space on the disk");

  /** SQL states: a connection that broke, a server that stops or starts, too many connections. */
  private static final Pattern NO_CONNECTION = Pattern.compile("08...|57P0[123]|53300");

  static final String DISK_FULL_STATE = "53100";

  public static Optional<StoreOutage> behind(Throwable thrown) {
    List<Throwable> causes = causes(thrown);
    if (causes.stream().anyMatch(StoreOutage::isFullDisk)) {
      return Optional.of(DISK_FULL);
    }
    return causes.stream().anyMatch(StoreOutage::isLostConnection)
        ? Optional.of(UNREACHABLE)
        : Optional.empty();
  }

  /** The root of a failure, on one line. */
  public static String cause(Throwable thrown) {
    List<Throwable> causes = causes(thrown);
    if (causes.stream().anyMatch(StoreOutage::isFullDisk)) {
      return "the disk is full.";
    }
    Throwable root = causes.get(causes.size() - 1);
    String words = Objects.requireNonNullElse(root.getMessage(), root.toString());
    if (root instanceof UnknownHostException) {
      return "the host is unknown.";
    }
    if (root instanceof CertPathBuilderException) {
      return "its TLS certificate is not signed by a trusted authority.";
    }
    if (root instanceof SocketTimeoutException) {
      return "it does not answer.";
    }
    if (root instanceof EOFException) {
      return "the connection was closed.";
    }
    return words.replaceAll("\\s+", " ").replaceFirst("[. ]*$", ".");
  }

  private static List<Throwable> causes(Throwable thrown) {
    List<Throwable> causes = new ArrayList<>();
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      causes.add(cause);
    }
    return causes;
  }

  private static boolean isFullDisk(Throwable cause) {
    return state(cause).equals(DISK_FULL_STATE)
        || NO_SPACE.matcher(String.valueOf(cause.getMessage())).find();
  }

  private static boolean isLostConnection(Throwable cause) {
    return cause instanceof SQLTransientConnectionException
        || NO_CONNECTION.matcher(state(cause)).matches();
  }

  private static String state(Throwable cause) {
    return cause instanceof SQLException sql ? String.valueOf(sql.getSQLState()) : "";
  }
}
