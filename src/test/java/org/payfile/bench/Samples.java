package org.payfile.bench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.RecordWriter;

/** Makes the same files on every run. */
final class Samples {
  /** How many times the repeating record occurs in most files. */
  static final int RECORDS = 20_000;

  static final Clock CLOCK = Clock.fixed(Instant.parse("2026-12-18T12:00:00Z"), ZoneOffset.UTC);
  private static final long SEED = 1;

  private Samples() {}

  static Layout layout(String id) {
    return Layouts.get(id).withClock(CLOCK);
  }

  static byte[] file(Layout layout, long records) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (RecordWriter writer = layout.writer().open(out)) {
      layout.sample(records, SEED).forEach(writer::write);
      writer.commit();
    }
    return out.toByteArray();
  }

  /** Returns a pass that validates a file, and fails if it has a problem. */
  static Rounds.Pass validation(Layout layout, byte[] file) {
    return sink -> Agreement.clean(layout.id(), layout.validate(new ByteArrayInputStream(file)));
  }
}
