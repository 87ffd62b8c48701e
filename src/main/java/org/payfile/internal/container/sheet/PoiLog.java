package org.payfile.internal.container.sheet;

import java.util.ArrayList;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.simple.SimpleLogger;
import org.apache.logging.log4j.status.StatusConsoleListener;
import org.apache.logging.log4j.status.StatusLogger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps POI from printing in a program that has no Log4j provider. Log4j would report that on
 * standard output, and then print POI's errors itself. A program's own logging is left alone.
 */
final class PoiLog {
  private static final String PROVIDER = "META-INF/services/org.apache.logging.log4j.spi.Provider";

  /** The classes that log errors while reading, where Payfile reports a problem of its own. */
  private static final List<String> NOISY =
      List.of(
          "hssf.record.EmbeddedObjectRefSubRecord",
          "hssf.record.SSTDeserializer",
          "poifs.filesystem.POIFSFileSystem",
          "ss.format.CellNumberFormatter",
          "util.IOUtils");

  /** Log4j may forget a logger, and its level, once nothing refers to it. */
  private static @Nullable List<Object> silenced;

  private PoiLog() {}

  static synchronized void silence() {
    if (silenced != null) {
      return;
    }
    List<Object> loggers = new ArrayList<>();
    silenced = loggers;
    if (hasProvider(PoiLog.class.getClassLoader())
        || hasProvider(Thread.currentThread().getContextClassLoader())) {
      return;
    }
    try {
      Class<?> log4j =
          Class.forName("org.apache.logging.log4j.Level", false, PoiLog.class.getClassLoader());
      PoiLog.class.getModule().addReads(log4j.getModule());
      startQuietly(loggers);
    } catch (ClassNotFoundException | LinkageError olderLog4j) {
      // Before 2.23 it has no listener to turn off. The workbook can be read all the same.
    }
  }

  private static boolean hasProvider(@Nullable ClassLoader loader) {
    return loader != null && loader.getResource(PROVIDER) != null;
  }

  private static void startQuietly(List<Object> loggers) {
    StatusConsoleListener console = StatusLogger.getLogger().getFallbackListener();
    Level before = console.getStatusLevel();
    console.setLevel(Level.OFF);
    try {
      for (String name : NOISY) {
        if (LogManager.getLogger("org.apache.poi." + name) instanceof SimpleLogger logger) {
          logger.setLevel(Level.OFF);
          loggers.add(logger);
        }
      }
    } finally {
      console.setLevel(before);
    }
  }
}
