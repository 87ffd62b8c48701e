package org.payfile.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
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
import org.payfile.report.ReportPrinter;
import org.payfile.report.ReportPrinter.Document;
import org.payfile.report.ReportPrinter.Format;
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
    ReportPrinter printer =
        ReportPrinter.of(format)
            .withUnmaskedValues(unmasked)
            .withColour(Terminal.colour(streams))
            .withWording(Hints::reword);
    String title = files.size() == 1 ? files.get(0) : files.size() + " files";
    try (Document document = printer.open(streams.text(), title)) {
      return checkAll(document);
    }
  }

  /** Returns how many files to check at once, so that the heap decides only the speed. */
  private int threads() {
    Runtime runtime = Runtime.getRuntime();
    long each = Math.min(options.settings().limits().keyMemory(), 1L << 31) + BUFFERS;
    long room = Math.max(1, runtime.maxMemory() / each);
    return (int) Math.min(room, Math.min(files.size(), runtime.availableProcessors()));
  }

  private int checkAll(Document document) throws IOException, InterruptedException {
    int threads = threads();
    if (threads == 1) {
      int status = Main.OK;
      for (String file : files) {
        status = Math.max(status, check(file).print(document));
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
        status = Math.max(status, ahead.remove().get().print(document));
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
    int print(Document document) throws IOException;
  }

  private Checked check(String file) {
    try (DataFile data = new DataFile(file, streams)) {
      Layout layout = options.layout(data);
      Report report = validate(layout, data);
      return document -> {
        document.add(file, layout, report);
        return report.valid() ? Main.OK : Main.BAD_DATA;
      };
    } catch (FileSystemException e) {
      return document -> fail(document, file, e);
    } catch (IOException e) {
      return document -> fail(document, file, new IOException(file + ": " + e.getMessage(), e));
    }
  }

  private int fail(Document document, String file, IOException failure) throws IOException {
    document.addFailure(file, Hints.reword(Streams.reason(failure)));
    return streams.fail(failure);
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
