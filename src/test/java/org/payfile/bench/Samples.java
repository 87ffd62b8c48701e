package org.payfile.bench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.RecordType;
import org.payfile.RecordWriter;

/** Makes the same files on every run, and mixes the engine's call sites with them. */
final class Samples {
  static final Clock CLOCK = Clock.fixed(Instant.parse("2026-12-18T12:00:00Z"), ZoneOffset.UTC);
  private static final long SEED = 1;
  private static final int MIX_RECORDS = 100;
  private static final int MIX_ROUNDS = 10;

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

  /**
   * Validates, reads and writes every built-in layout in turn, so that the JIT compiler cannot
   * specialise the engine for the one that is measured.
   */
  static void mixCallSites() throws IOException {
    List<Layout> layouts = Layouts.ids().stream().map(Samples::layout).toList();
    List<byte[]> files = new ArrayList<>();
    for (Layout layout : layouts) {
      long most = layout.records().stream().mapToLong(RecordType::maxOccurs).max().orElseThrow();
      files.add(file(layout, Math.min(MIX_RECORDS, most)));
    }
    for (int round = 0; round < MIX_ROUNDS; round++) {
      for (int i = 0; i < layouts.size(); i++) {
        exercise(layouts.get(i), files.get(i));
      }
    }
  }

  private static void exercise(Layout layout, byte[] file) throws IOException {
    Agreement.clean(layout.id(), layout.validate(new ByteArrayInputStream(file)));
    try (RecordWriter writer = layout.writer().open(OutputStream.nullOutputStream())) {
      layout.reader().readAll(new ByteArrayInputStream(file)).forEach(writer::write);
      writer.commit();
    }
  }
}
