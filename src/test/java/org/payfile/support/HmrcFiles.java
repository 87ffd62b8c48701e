package org.payfile.support;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Report;

/** Small HMRC files for black-box tests. */
public final class HmrcFiles {
  /** The segments of a P46 between UNH and UNT. */
  public static final String P46 =
      "BGM+7:5:IR'NAD+BG+++ACME'ATT+ZZZ++7:2:IR:AB123'NAD+TC'ATT+ZZZ++17:2:IR:123'DTM+243:20261218:102'UNS+D'LIN+1'NAD+BV++1"
          + " MILL ROW:YORK+O?'NEIL:ANN'ATT+ZZZ++9:2:IR:F'ATT+ZZZ++5:2:IR:A'DTM+330:20261201:102'"
          + "DTM+329:19900101:102'ALC+ZZZ++++4:1:IR:647L'UNS+S'CNT+2:1'";

  /** The segments of a P11D(b) without amounts, with a place for more parties. */
  public static final String P11DB =
      "BGM+9:5:IR'NAD+BG+++ACME'ATT+ZZZ++7:2:IR:AB123'ATT+ZZZ++41:2:IR:Y'NAD+TC'ATT+ZZZ++17:2:IR:123'%s"
          + "DTM+243:20261218:102'DTM+166:2009:602'UNS+D'UNS+S'CNT+2:0'";

  private HmrcFiles() {}

  public static Layout hmrc(String name) {
    return Layouts.get("hmrc/" + name).withClock(Fixtures.CLOCK);
  }

  /** Puts UNH and UNT around segments. The type includes its version, as in P46:6. */
  public static String message(int reference, String type, String segments) {
    int count = segments.replace("?'", "").split("'").length + 2;
    return "UNH+%d+%s:0:IR'%sUNT+%d+%1$d'".formatted(reference, type, segments, count);
  }

  public static String p46(int reference) {
    return message(reference, "P46:6", P46);
  }

  public static String interchange(String reference, String... messages) {
    return "UNB+UNOA:1+ACME+HMRC+261218:0930+%s'%sUNZ+%d+%1$s'"
        .formatted(reference, String.join("", messages), messages.length);
  }

  /** What a conversion has made, and what it has said. */
  public record Converted(byte[] bytes, Report report) {
    public String text() {
      return new String(bytes, US_ASCII);
    }
  }

  public static Converted convert(Layout from, byte[] file, Layout to) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      Report report = from.convert(new ByteArrayInputStream(file), to, out);
      return new Converted(out.toByteArray(), report);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Converted convert(Layout from, String file, Layout to) {
    return convert(from, file.getBytes(US_ASCII), to);
  }
}
