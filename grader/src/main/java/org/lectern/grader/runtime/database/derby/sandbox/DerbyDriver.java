package org.lectern.grader.runtime.database.derby.sandbox;

import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import org.apache.derby.iapi.jdbc.AutoloadedDriver;

/** Connects to this process's in-memory databases. Derby then writes no file, not even its log. */
public final class DerbyDriver {
  static {
    if (System.getProperty("derby.stream.error.method") == null) {
      System.setProperty("derby.stream.error.method", DerbyDriver.class.getName() + ".noLog");
    }
  }

  private DerbyDriver() {}

  /** Discards Derby's log. Derby calls this method by reflection. */
  public static OutputStream noLog() {
    return OutputStream.nullOutputStream();
  }

  /** Takes a database's name, with any attributes after it. */
  public static Connection connect(String database) throws SQLException {
    // DriverManager does not find a driver that lies in a web application's own jars.
    return new AutoloadedDriver().connect("jdbc:derby:memory:" + database, new Properties());
  }
}
