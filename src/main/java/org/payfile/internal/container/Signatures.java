package org.payfile.internal.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.payfile.internal.container.sheet.Refusals;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.UnreadableException;

/** Tells kinds of file by their start. */
final class Signatures {
  private static final Map<String, String> PACKERS =
      Map.of(
          "1f8b08.*", "gzip",
          "425a683.31415926", "bzip2",
          "fd377a585a00.*", "xz",
          "377abcaf271c.*", "7-Zip",
          "526172211a07.*", "RAR",
          "28b52ffd.*", "Zstandard");

  /** The first record of a sheet or workbook that has no container around it. */
  private static final String BARE_WORKBOOK = "(09000400|090[24]0600|0908(08|10)00)....(05|10)00";

  private static final String WEB_PAGE = "a web page (HTML)";

  /** What programs export under the name of a workbook, and spreadsheets open all the same. */
  private static final List<Map.Entry<Pattern, String>> EXPORTS =
      List.of(
          export("(?=<).*<(!doctype\\s+html|html[\\s>])", WEB_PAGE),
          export("<.*office:spreadsheet[\"']", "an XML Spreadsheet 2003 document (SpreadsheetML)"),
          export("<.*opendocument\\.spreadsheet", "a flat OpenDocument spreadsheet (.fods)"),
          export("<(head|body|meta|style|link)[\\s>]|(?=<).*<table[\\s>].*<tr[\\s>]", WEB_PAGE),
          export("(MIME-Version|From):.*multipart/related", "a web page in one file (MHTML)"));

  private Signatures() {}

  private static Map.Entry<Pattern, String> export(String start, String name) {
    return Map.entry(Pattern.compile("(?is)\\s*+(?:" + start + ")"), name);
  }

  private static String hex(byte[] head) {
    return HexFormat.of().formatHex(head, 0, Math.min(8, head.length));
  }

  static boolean isZip(byte[] head) {
    return hex(head).matches("504b(0304|0506).*");
  }

  /** Returns whether this is the container of xls files and other old Office documents. */
  static boolean isCompoundFile(byte[] head) {
    return hex(head).equals("d0cf11e0a1b11ae1");
  }

  /** Returns whether the file hides what it holds from a look at its start. */
  static boolean isPacked(byte[] head) {
    return isZip(head)
        || isCompoundFile(head)
        || PACKERS.keySet().stream().anyMatch(hex(head)::matches);
  }

  /** Returns the first line ending of a text. */
  static LineEnding lineEnding(byte[] head) {
    // In UTF-16 there is a zero between the two characters.
    Matcher first =
        Pattern.compile("\n|\r(.?\n)?", Pattern.DOTALL).matcher(new String(head, ISO_8859_1));
    if (!first.find()) {
      return LineEnding.NONE;
    }
    if (first.group(1) != null) {
      return LineEnding.CRLF;
    }
    return first.group().equals("\r") ? LineEnding.CR : LineEnding.LF;
  }

  /** Refuses a binary file of a known kind that is not read. */
  static void refuseBinary(byte[] head) throws UnreadableException {
    String hex = hex(head);
    for (Map.Entry<String, String> packer : PACKERS.entrySet()) {
      if (hex.matches(packer.getKey())) {
        throw new UnreadableException(
            EngineRule.FILE_COMPRESSED,
            "The file is compressed with " + packer.getValue() + "; unpack it first");
      }
    }
    if (hex.matches(BARE_WORKBOOK)) {
      throw Refusals.otherFormat("a workbook in the form of Excel 95 or earlier");
    }
  }

  static boolean isExport(String text) {
    return EXPORTS.stream().anyMatch(export -> export.getKey().matcher(text).lookingAt());
  }

  /** Refuses text that only a spreadsheet would take for a table. */
  static void refuseExport(String text) throws UnreadableException {
    for (Map.Entry<Pattern, String> export : EXPORTS) {
      if (export.getKey().matcher(text).lookingAt()) {
        throw Refusals.otherFormat(export.getValue());
      }
    }
  }
}
