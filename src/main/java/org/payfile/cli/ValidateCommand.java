package org.payfile.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.payfile.Layout;
import org.payfile.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "validate",
    description = "Reports every problem in the files.",
    footer = "%nExample: payfile validate --layout nest/enrolment starters.csv")
final class ValidateCommand extends Subcommand {
  /** About the most memory that one check needs besides its keys, which is for a workbook. */
  private static final long BUFFERS = 32L << 20;

  @Mixin private InputOptions options = new InputOptions();

  @Option(
      names = "--format",
      paramLabel = "text|json|csv|html",
      description = "The report's format (default text).")
  private Format format = Format.TEXT;

  @Option(
      names = "--unmasked",
      description = "Shows each invalid value in full, even a sensitive one.")
  private boolean unmasked;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files; - is standard input.")
  private List<String> files = List.of();

  private enum Format {
    TEXT,
    JSON,
    CSV,
    HTML
  }

  @Override
  boolean takeOption(String name, String value) {
    for (Format each : Format.values()) {
      if (name.equals("--format") && each.name().toLowerCase(Locale.ROOT).equals(value)) {
        format = each;
        return true;
      }
    }
    return options.takeOption(name, value);
  }

  @Override
  boolean takeFiles(List<String> names) {
    files = names;
    return true;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    // Usage errors are reported before a page is started.
    options.checkUsage();
    if (format == Format.CSV) {
      CsvReport.begin(streams.text());
    } else if (format == Format.HTML) {
      page().begin(files);
    }
    int status = checkAll();
    if (format == Format.HTML) {
      page().end();
    }
    return status;
  }

  private HtmlReport page() {
    return new HtmlReport(streams.text(), unmasked);
  }

  /** Returns how many files to check at once, so that the heap decides only the speed. */
  private int threads() {
    Runtime runtime = Runtime.getRuntime();
    long each = Math.min(options.settings().limits().keyMemory(), 1L << 31) + BUFFERS;
    long room = Math.max(1, runtime.maxMemory() / each);
    return (int) Math.min(room, Math.min(files.size(), runtime.availableProcessors()));
  }

  private int checkAll() throws IOException, InterruptedException {
    int threads = threads();
    if (threads == 1) {
      int status = Main.OK;
      for (String file : files) {
        status = Math.max(status, check(file).print());
      }
      return status;
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      // Only a few files are ahead of the one being printed, so that reports do not pile up.
      Deque<Future<Checked>> ahead = new ArrayDeque<>();
      Iterator<String> rest = files.iterator();
      int status = Main.OK;
      while (rest.hasNext() || !ahead.isEmpty()) {
        while (rest.hasNext() && ahead.size() < 2 * threads) {
          String file = rest.next();
          ahead.add(pool.submit(() -> check(file)));
        }
        status = Math.max(status, ahead.remove().get().print());
      }
      return status;
    } catch (ExecutionException e) {
      return streams.fail(requireNonNull(e.getCause()));
    } finally {
      pool.shutdownNow();
    }
  }

  /** The result of checking one file. Results are printed in order, by the main thread. */
  private interface Checked {
    /** Returns the exit status. */
    int print() throws IOException;
  }

  private Checked check(String file) {
    try (DataFile data = new DataFile(file, streams)) {
      Layout layout = options.layout(data);
      Report report = validate(layout, data);
      return () -> print(file, layout, report);
    } catch (FileSystemException e) {
      return () -> fail(file, e);
    } catch (IOException e) {
      return () -> fail(file, new IOException(file + ": " + e.getMessage(), e));
    }
  }

  private int fail(String file, IOException failure) throws IOException {
    if (format == Format.HTML) {
      page().failure(file, Streams.reason(failure));
    }
    return streams.fail(failure);
  }

  private int print(String file, Layout layout, Report report) throws IOException {
    Writer out = streams.text();
    switch (format) {
      case JSON -> JsonReport.write(file, layout, report, unmasked, out);
      case CSV -> CsvReport.write(file, layout, report, unmasked, out);
      case HTML -> page().write(file, layout, report);
      case TEXT ->
          new TextReport(file, out, Terminal.colour(streams), unmasked).write(layout, report);
    }
    out.flush();
    return report.valid() ? Main.OK : Main.BAD_DATA;
  }

  private Report validate(Layout layout, DataFile file) throws IOException {
    if (file.standard()) {
      try (InputStream in = file.open()) {
        return layout.validate(in);
      }
    }
    Path path = file.path();
    if (!streams.terminal() || files.size() > 1) {
      return layout.validate(path);
    }
    long size = Files.size(path);
    try (InputStream in = Terminal.withProgress(file.open(), size, streams.err())) {
      return layout.validate(in, String.valueOf(path.getFileName()));
    }
  }
}
