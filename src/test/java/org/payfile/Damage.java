package org.payfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Random;

/**
 * A file in which the first character of one value has been overwritten. The place is found by
 * counting in the file's text, without the reader.
 */
record Damage(byte[] file, long line, int column, String record, String field) {
  /** DEL, which no field allows. */
  private static final char BAD = 0x7F;

  static Damage ofSomeValue(
      Layout layout, List<GenericRecord> records, byte[] file, Random random) {
    int index = random.nextInt(records.size());
    GenericRecord record = records.get(index);
    List<String> names = List.copyOf(record.fields().keySet());
    Field field = layout.record(record.name()).field(names.get(random.nextInt(names.size())));
    String[] lines = new String(file, UTF_8).split("\r\n");
    int line = index + lines.length - records.size();
    int at =
        lines[line].contains(",") ? cellStart(lines[line], field.column()) : field.column() - 1;
    lines[line] = lines[line].substring(0, at) + BAD + lines[line].substring(at + 1);
    return new Damage(
        (String.join("\r\n", lines) + "\r\n").getBytes(UTF_8),
        line + 1,
        field.column(),
        record.name(),
        field.name());
  }

  private static int cellStart(String line, int cell) {
    int at = 0;
    for (int i = 1; i < cell; i++) {
      at = line.indexOf(',', at) + 1;
    }
    return at;
  }
}
