package org.payfile.internal.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.engine.Settings;
import org.payfile.internal.field.Fault;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.Marks;
import org.payfile.internal.sheet.CheckedEntry;
import org.payfile.internal.sheet.PackedSize;
import org.payfile.internal.sheet.Workbooks;
import org.payfile.internal.syntax.Notices;
import org.payfile.internal.syntax.Sheet;
import org.payfile.internal.text.Words;

/**
 * One input, taken out of its zip or workbook, with a look at its start. Closing it releases what
 * it opened, but not a stream that it was given. Belongs to one thread.
 */
final class Content implements Closeable {
  /** Enough for the labels and first block of a tape. */
  private static final int HEAD = 34_000;

  private static final int PREVIEW_ROWS = 20;

  private final @Nullable Path path;
  private final Deque<Closeable> opened = new ArrayDeque<>();

  /** The file's name, or in a zip the entry's; null if it has none. */
  @Nullable String name;

  InputStream stream;
  byte[] head = {};
  @Nullable Sheet sheet;
  long size;
  boolean zipped;

  /** The other files in the zip. */
  List<String> others = List.of();

  /** Why the content cannot be read, or null. */
  Sheet.@Nullable Fault fault;

  private Preview preview = Preview.of(head);

  private Content(InputStream stream, @Nullable Path path, @Nullable String name) {
    this.stream = stream;
    this.path = path;
    this.name = name;
  }

  static Content of(Path file) throws IOException {
    InputStream in = Files.newInputStream(file);
    boolean onDisk =
        file.getFileSystem().equals(FileSystems.getDefault()) && Files.isRegularFile(file);
    return new Content(in, onDisk ? file : null, CompiledLayout.nameOf(file)).closing(in);
  }

  static Content of(InputStream in, @Nullable String name) {
    return new Content(in, null, name);
  }

  /** Has something else closed with this. */
  Content closing(Closeable other) {
    opened.push(other);
    return this;
  }

  Preview preview() {
    return preview;
  }

  /** Returns the first line end of a text file. */
  LineEnding lineEnding() {
    int at =
        IntStream.range(0, sheet == null ? head.length : 0)
            .filter(i -> head[i] == '\r' || head[i] == '\n')
            .findFirst()
            .orElse(-1);
    return at < 0
        ? LineEnding.NONE
        : head[at] == '\n'
            ? LineEnding.LF
            : IntStream.range(at + 1, Math.min(head.length, at + 3)).anyMatch(i -> head[i] == '\n')
                ? LineEnding.CRLF
                : LineEnding.CR;
  }

  /** Looks at the start, and unwraps what has to be. The marks choose among the files of a zip. */
  void unwrap(@Nullable Marks wanted, Limits limits) throws IOException {
    unwrap(wanted == null ? List.of() : List.of(wanted), false, limits);
  }

  /** Unwraps a user's table, and returns false after reporting why it cannot be read. */
  boolean unwrapTable(Settings settings, Predicate<List<Sheet.Row>> fits, Notices notices)
      throws IOException {
    unwrap(null, settings.limits());
    if (fault != null) {
      notices.fatal(fault.rule, 1, 1, String.valueOf(fault.getMessage()));
    }
    return fault == null;
  }

  /** Unwraps for detection, which goes by the first file of a zip that has any of the marks. */
  void unwrapAny(Collection<Marks> known, Limits limits) throws IOException {
    unwrap(known, true, limits);
  }

  private void unwrap(Collection<Marks> wanted, boolean first, Limits limits) throws IOException {
    try {
      String hex = peek();
      if (hex.startsWith("d0cf11e0a1b11ae1")) {
        take(Workbooks.open(file(limits), limits));
      } else if (hex.matches("504b(0304|0506).*")) {
        unzip(wanted, first, limits);
        hex = sheet == null ? peek() : "";
      }
      String packer =
          hex.startsWith("1f8b08")
              ? "gzip"
              : hex.matches("425a683.31415926")
                  ? "bzip2"
                  : hex.startsWith("fd377a585a00")
                      ? "xz"
                      : hex.startsWith("377abcaf271c") ? "7-Zip" : null;
      if (zipped && hex.matches("(504b0304|d0cf11e0).*")) {
        throw new Sheet.Fault(
            "file.compressed", "The zip holds a workbook or another zip; unpack it first");
      }
      if (packer != null) {
        throw new Sheet.Fault(
            "file.compressed", "The file is compressed with " + packer + "; unpack it first");
      }
    } catch (Sheet.Fault e) {
      fault = e;
    } catch (ZipException | EOFException e) {
      if (size == 0) {
        throw e;
      }
      boolean locked = String.valueOf(e.getMessage()).contains("encrypted");
      fault =
          new Sheet.Fault(
              "file.compressed",
              locked
                  ? "The zip is protected by a password; unpack it first"
                  : "The zip or workbook is damaged or cut short; fetch or save it again");
    }
    if (fault != null) {
      stream = InputStream.nullInputStream();
      sheet = null;
      head = new byte[0];
    }
    preview = sheet == null ? Preview.of(head) : preview;
  }

  private String peek() throws IOException {
    head = stream.readNBytes(HEAD);
    PushbackInputStream pushed = new PushbackInputStream(stream, head.length + 1);
    pushed.unread(head);
    stream = pushed;
    return HexFormat.of().formatHex(head, 0, Math.min(8, head.length));
  }

  /** Returns the content as a file, which for a stream is a private temporary one. */
  private Path file(Limits limits) throws IOException, Sheet.Fault {
    Path file = path != null ? path : Files.createTempFile("payfile", ".tmp");
    if (path == null) {
      opened.push(() -> Files.deleteIfExists(file));
      try (OutputStream out = Files.newOutputStream(file)) {
        long copied = 0;
        for (byte[] part = stream.readNBytes(HEAD);
            part.length > 0;
            part = stream.readNBytes(HEAD)) {
          copied += part.length;
          PackedSize.check(copied, limits);
          out.write(part);
        }
      }
    }
    size = Files.size(file);
    return file;
  }

  private void unzip(Collection<Marks> wanted, boolean first, Limits limits)
      throws IOException, Sheet.Fault {
    ZipFile zip = new ZipFile(file(limits).toFile(), ISO_8859_1);
    opened.push(zip);
    PackedSize.check(zip, size, limits);
    if (Workbooks.holdsWorkbook(zip)) {
      take(Workbooks.open(zip, limits));
      return;
    }
    List<ZipEntry> files =
        zip.stream()
            .<ZipEntry>map(entry -> entry)
            .filter(
                entry ->
                    !entry.isDirectory()
                        && !entry.getName().matches("__MACOSX/.*|(.*/)?(\\..*|Thumbs\\.db)"))
            .toList();
    List<ZipEntry> fitting = files.size() > 1 ? fitting(zip, files, wanted, first) : files;
    if (fitting.isEmpty() || (fitting.size() > 1 && !first)) {
      throw new Sheet.Fault(
          "file.compressed",
          files.isEmpty()
              ? "The zip is empty"
              : "The zip holds "
                  + Words.list(names(files), "and")
                  + ", and it is not clear which one is meant; unpack it, and name the file to"
                  + " read");
    }
    ZipEntry chosen = fitting.get(0);
    zipped = true;
    name = baseName(chosen);
    others =
        names(files.stream().filter(entry -> !entry.getName().equals(chosen.getName())).toList());
    stream = new CheckedEntry(zip, chosen);
  }

  private static String baseName(ZipEntry entry) {
    return entry.getName().replaceFirst("(?s).*[/\\\\]", "");
  }

  private static List<String> names(List<ZipEntry> entries) {
    List<String> names =
        new ArrayList<>(
            entries.stream().limit(5).map(entry -> Words.quote(baseName(entry), false)).toList());
    if (entries.size() > names.size()) {
      names.add((entries.size() - names.size()) + " more");
    }
    return names;
  }

  private static List<ZipEntry> fitting(
      ZipFile zip, List<ZipEntry> files, Collection<Marks> wanted, boolean contentOnly)
      throws IOException {
    List<ZipEntry> fitting = new ArrayList<>();
    for (ZipEntry entry : files) {
      try (InputStream in = zip.getInputStream(entry)) {
        if (wanted.stream().anyMatch(Preview.of(in.readNBytes(HEAD))::shows)) {
          fitting.add(entry);
        }
      }
    }
    List<ZipEntry> named =
        (fitting.isEmpty() ? files : fitting)
            .stream()
                .filter(entry -> wanted.stream().anyMatch(marks -> marks.fitsName(baseName(entry))))
                .toList();
    return contentOnly || fitting.size() == 1 || named.isEmpty() ? fitting : named;
  }

  /** Takes a sheet, and reads its first rows ahead. */
  private void take(Sheet source) throws IOException, Sheet.Fault {
    opened.push(source);
    Deque<Sheet.Row> first = new ArrayDeque<>();
    for (Sheet.Row row; first.size() < PREVIEW_ROWS && (row = source.next()) != null; ) {
      first.add(row);
    }
    preview = Preview.of(List.copyOf(first), first.size() < PREVIEW_ROWS);
    sheet =
        new Sheet() {
          @Override
          public @Nullable Row next() throws IOException, Fault {
            return first.isEmpty() ? source.next() : first.remove();
          }

          @Override
          public boolean hasMoreData() throws IOException, Fault {
            return source.hasMoreData();
          }

          @Override
          public void close() {}
        };
  }

  @Override
  public void close() throws IOException {
    if (!opened.isEmpty()) {
      Closeable last = opened.pop();
      try {
        last.close();
      } finally {
        close();
      }
    }
  }
}
