package org.payfile.cli;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.RecordWriter;

/** Writes a file of any size to standard output, faster than a sample of that size is made. */
final class LargeFile {
  private static final int DIFFERENT = 100;

  private LargeFile() {}

  /** Takes a layout, the record to repeat, and how many of it to write, in whole hundreds. */
  public static void main(String[] args) throws IOException {
    Layout layout = Layouts.get(args[0]);
    int times = Integer.parseInt(args[2]) / DIFFERENT;
    try (RecordWriter writer = layout.writer().open(System.out)) {
      for (GenericRecord record : layout.sample(DIFFERENT, 1).toList()) {
        Map<String, Object> fields = new HashMap<>(record.fields());
        fields.keySet().removeAll(List.of("transferCount", "controlSum"));
        GenericRecord bare = GenericRecord.of(record.name(), fields);
        for (int i = record.name().equals(args[1]) ? times : 1; i > 0; i--) {
          writer.write(bare);
        }
      }
      writer.commit();
    }
  }
}
