package org.payfile.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.RecordWriter;

/** Writes a layout from a user's table. */
public final class Tables {
  private Tables() {}

  /** Returns the lines of the file joined by tildes and then any warnings, or else the problems. */
  public static String made(Layout layout, byte[] table) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> heard = new ArrayList<>();
    try (RecordWriter writer =
        layout.writer().onProblem(problem -> heard.add(Fixtures.brief(problem))).open(out)) {
      writer.writeTable(new ByteArrayInputStream(table), Map.of());
      writer.commit();
      heard.add(0, out.toString(UTF_8).strip().replace("\r\n", "~"));
    } catch (InvalidDataException refused) {
      assertThat(heard).isNotEmpty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return String.join(" & ", heard);
  }

  /** Does the same for a table whose rows are joined by tildes. */
  public static String made(Layout layout, String table) {
    return made(layout, table.replace('~', '\n').getBytes(UTF_8));
  }
}
