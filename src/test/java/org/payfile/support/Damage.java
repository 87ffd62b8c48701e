package org.payfile.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.payfile.Field;
import org.payfile.GenericRecord;
import org.payfile.Layout;

/**
 * A file in which the first character of one value has been overwritten. The place is found by
 * counting in the file's text, without the reader.
 */
public record Damage(byte[] file, long line, int column, String record, String field) {
  /** DEL, which only verbatim text allows. */
  private static final char BAD = 0x7F;

  public static Damage ofSomeValue(
      Layout layout, List<GenericRecord> records, byte[] file, Random random) {
    Charset charset = file[0] < 0 ? Charset.forName("IBM037") : UTF_8;
    String text = new String(file, charset);
    List<Integer> starts =
        lineStarts(text.replaceFirst("(?m)(^9{80,}\r?\n)+\\z", ""), records.size());
    int headings = starts.size() - records.size();
    boolean lineEach = headings <= 2 && !text.startsWith("UNB") && !text.startsWith("<");
    for (int attempt = 0; attempt < 1000; attempt++) {
      int index = random.nextInt(records.size());
      GenericRecord record = records.get(index);
      List<Leaf> leaves = Leaf.of(layout, record);
      if (leaves.isEmpty()) {
        continue;
      }
      Leaf leaf = leaves.get(random.nextInt(leaves.size()));
      Field field = leaf.field();
      if (lenient(record, field)
          || field.limits().matches(".*(unchecked|characters that XML allows)")) {
        continue;
      }
      int at =
          lineEach
              ? inLine(
                  text,
                  starts.get(
                      index + (index == 0 && headedLater(text, starts, layout) ? 0 : headings)),
                  field)
              : onlyPlace(text, leaf.value());
      if (at >= 0) {
        int line = (int) starts.stream().filter(start -> start <= at).count();
        return new Damage(
            (text.substring(0, at) + BAD + text.substring(at + 1)).getBytes(charset),
            line,
            lineEach ? field.column() : place(text, at) - starts.get(line - 1) + 1,
            record.name(),
            leaf.path());
      }
    }
    throw new AssertionError("No value of " + layout + " can be found in its file");
  }

  /**
   * Returns whether a fault is only a warning here: in an ACH batch's effective date, or in the
   * echo of a refused forecast request.
   */
  private static boolean lenient(GenericRecord record, Field field) {
    if (record.name().equals("batchHeader") && field.name().equals("effectiveDate")) {
      return true;
    }
    return List.of("birthDate", "sex").contains(field.name())
        && record.fields().containsKey("periodicity")
        && !"00".equals(record.fields().get("status"));
  }

  /** Returns whether a header record stands above the heading row. */
  private static boolean headedLater(String text, List<Integer> starts, Layout layout) {
    return layout.records().size() > 1
        && starts.size() > 2
        && text.lines()
            .skip(1)
            .limit(2)
            .anyMatch(
                line ->
                    List.of(line.split(",", -1))
                        .contains(layout.records().get(1).fields().get(0).label()));
  }

  private static List<Integer> lineStarts(String text, int records) {
    List<Integer> starts = new ArrayList<>(List.of(0));
    if (text.startsWith("UNB") || text.contains("\n")) {
      Pattern.compile(text.startsWith("UNB") ? "\\?.|(')" : "(\n)")
          .matcher(text)
          .results()
          .filter(found -> found.group(1) != null && found.end() < text.length())
          .forEach(found -> starts.add(found.end()));
    } else {
      IntStream.range(1, records).forEach(i -> starts.add(i * text.length() / records));
    }
    return starts;
  }

  private static int inLine(String text, int start, Field field) {
    if (!text.lines().findFirst().orElseThrow().matches("[^,]{0,60},.*")) {
      return start + field.column() - 1;
    }
    Matcher cells =
        Pattern.compile("(?:(?:\"[^\"]*\"|[^,]*),){" + (field.column() - 1) + "}\"?")
            .matcher(text)
            .region(start, text.length());
    return cells.lookingAt() ? cells.end() : -1;
  }

  /** Returns where a value is reported. For an XML attribute, that is the end of its tag. */
  private static int place(String text, int at) {
    return text.startsWith("<") && text.startsWith("=\"", at - 2) ? text.indexOf('>', at) + 1 : at;
  }

  /** Returns where a text stands, if it does so just once; otherwise -1. */
  private static int onlyPlace(String text, Object value) {
    return value instanceof String wanted
            && wanted.length() > 3
            && text.indexOf(wanted) == text.lastIndexOf(wanted)
        ? text.indexOf(wanted)
        : -1;
  }
}
