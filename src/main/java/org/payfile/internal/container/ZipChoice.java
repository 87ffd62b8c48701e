package org.payfile.internal.container;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.payfile.internal.container.sheet.ZipNames;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.problem.UnreadableException;
import org.payfile.internal.text.Words;

/**
 * The file of a zip that is read.
 *
 * @param others the other files that are not hidden
 * @param unread the most that the other files may be
 */
record ZipChoice(ZipEntry entry, List<ZipEntry> others, Unread unread) {
  private static final EngineRule RULE = EngineRule.FILE_COMPRESSED;

  /** Finds a hidden file or folder in a path, or one that a desktop leaves behind. */
  private static final Pattern HIDDEN =
      Pattern.compile("(?i)(^|/)(\\.(?!\\.?/)|__MACOSX/|(Thumbs\\.db|desktop\\.ini)$)");

  private static final Pattern METHOD = Pattern.compile("compression method(?:: (\\d{1,5}))?");

  private static final Map<String, String> METHODS =
      Map.of(
          "1", "Shrink",
          "6", "Implode",
          "9", "Deflate64",
          "12", "bzip2",
          "14", "LZMA",
          "93", "Zstandard",
          "95", "xz",
          "98", "PPMd");

  /** Returns why a zip could not be opened or read. */
  static UnreadableException explain(IOException failure) {
    String cause = String.valueOf(failure.getMessage());
    if (cause.contains("encrypted")) {
      return new UnreadableException(RULE, "The zip is protected by a password; unpack it first");
    }
    Matcher method = METHOD.matcher(cause);
    if (method.find()) {
      return new UnreadableException(
          RULE,
          Words.format(
              "The zip is compressed with %s, but only Deflate is read; unpack it first, or if it"
                  + " is a workbook, save it again",
              METHODS.getOrDefault(String.valueOf(method.group(1)), "an unusual method")));
    }
    return new UnreadableException(
        RULE, "The zip or workbook is damaged or truncated; download or save it again");
  }

  static ZipChoice of(ZipFile zip, Wanted wanted) throws IOException, UnreadableException {
    List<ZipEntry> all = new ArrayList<>(Collections.list(zip.entries()));
    all.removeIf(each -> path(each).endsWith("/"));
    List<ZipEntry> files = all.stream().filter(each -> !HIDDEN.matcher(path(each)).find()).toList();
    if (files.isEmpty()) {
      throw new UnreadableException(
          RULE, all.isEmpty() ? "The zip is empty" : "The zip holds only hidden files");
    }
    if (files.size() == 1) {
      return new ZipChoice(files.get(0), List.of(), all.size() > 1 ? Unread.NOTES : Unread.NOTHING);
    }
    List<ZipEntry> recognised = new ArrayList<>();
    List<ZipEntry> packed = new ArrayList<>();
    for (ZipEntry entry : files) {
      try (InputStream in = zip.getInputStream(entry)) {
        byte[] head = in.readNBytes(Unwrapper.HEAD);
        if (Signatures.isPacked(head)) {
          packed.add(entry);
        } else if (wanted.shownBy(Preview.of(head, wanted.library()))) {
          recognised.add(entry);
        }
      }
    }
    ZipEntry chosen = choose(files, recognised, wanted);
    List<ZipEntry> others = files.stream().filter(each -> !each.equals(chosen)).toList();
    boolean records =
        recognised.size() > 1
            || packed.stream().anyMatch(each -> !isDocument(baseName(each)))
            || others.stream().anyMatch(each -> namedAlike(baseName(each), baseName(chosen)));
    return new ZipChoice(chosen, others, records ? Unread.RECORDS : Unread.DATA);
  }

  private static ZipEntry choose(List<ZipEntry> files, List<ZipEntry> recognised, Wanted wanted)
      throws UnreadableException {
    if (recognised.size() == 1 || (wanted.detecting() && !recognised.isEmpty())) {
      return recognised.get(0);
    }
    List<ZipEntry> named =
        (recognised.isEmpty() ? files : recognised)
            .stream().filter(entry -> wanted.fitsName(baseName(entry))).toList();
    if (named.size() == 1 && !wanted.detecting()) {
      return named.get(0);
    }
    throw new UnreadableException(
        RULE,
        "The zip holds "
            + names(files)
            + ", and it is not clear which one is meant; unpack it, and name the file to read");
  }

  /** Returns whether a file may be a further part of the one that is read, going by its type. */
  private static boolean namedAlike(String name, String read) {
    return !isDocument(name) && type(name).equalsIgnoreCase(type(read));
  }

  private static boolean isDocument(String name) {
    return name.matches("(?is)read.?me.*|.*\\.(docx?|odt|pptx?)");
  }

  /** Returns a name's extension without digits, which number the parts of one file. */
  private static String type(String name) {
    return name.contains(".") ? name.substring(name.lastIndexOf('.')).replaceAll("[0-9]", "") : "";
  }

  private static String path(ZipEntry entry) {
    return ZipNames.of(entry).replace('\\', '/');
  }

  private static String baseName(ZipEntry entry) {
    String path = path(entry);
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static String names(List<ZipEntry> entries) {
    return SheetChoice.atMost(
        5, entries.stream().map(entry -> Words.quote(baseName(entry), false)).toList());
  }

  String name() {
    return baseName(entry);
  }

  void reportOthers(Reporter reporter) {
    reporter.unread(unread);
    if (!others.isEmpty()) {
      String read = Words.quote(name(), false);
      String message = "The zip also holds " + names(others) + ", but only " + read + " is read";
      reporter.report(EngineRule.FILE_ZIP_ENTRIES, 1, 1, message);
    }
  }
}
