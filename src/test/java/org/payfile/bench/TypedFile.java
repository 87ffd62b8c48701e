package org.payfile.bench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.payfile.Layout;
import org.payfile.RecordReader;
import org.payfile.RecordType;
import org.payfile.RecordWriter;

/** A layout's sample file, which Payfile reads to Java records and writes from them. */
final class TypedFile {
  final Layout layout;
  final byte[] bytes;

  /** The records as Payfile reads them: what the peers must match, and what is written. */
  final List<Object> records;

  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private RecordReader.Builder readers;
  private RecordWriter.Builder writers;

  /** Takes the layout's id, and the class for each of its records by name. */
  TypedFile(String id, Map<String, Class<? extends Record>> types) throws Exception {
    layout = Samples.layout(id);
    bytes = Samples.file(layout, Samples.RECORDS);
    readers = layout.reader();
    writers = layout.writer();
    for (RecordType record : layout.records()) {
      Class<? extends Record> type =
          Objects.requireNonNull(types.get(record.name()), record.name());
      Agreement.everyFieldBound(record, type);
      readers = readers.bind(record.name(), type);
      writers = writers.bind(record.name(), type);
    }
    records = Agreement.collect(this::read);
    Agreement.equal("Records validated", (long) records.size(), layout.validate(input()).records());
    checkWriter("Payfile", this::write);
  }

  InputStream input() {
    return new ByteArrayInputStream(bytes);
  }

  /** Returns the one output buffer, emptied, so that no writer pays for growing it. */
  ByteArrayOutputStream emptyOutput() {
    output.reset();
    return output;
  }

  void read(Consumer<Object> sink) throws IOException {
    try (RecordReader reader = readers.open(input())) {
      for (Object record = reader.read(); record != null; record = reader.read()) {
        sink.accept(record);
      }
    }
  }

  void write(Consumer<Object> sink) throws IOException {
    try (RecordWriter writer = writers.open(emptyOutput())) {
      for (Object record : records) {
        writer.write(record);
      }
      writer.commit();
    }
    sink.accept(output);
  }

  void checkReader(String contender, Rounds.Pass pass) throws Exception {
    Agreement.sameRecords(contender, records, Agreement.collect(pass));
  }

  /** Checks a pass that writes to {@link #emptyOutput}. */
  void checkWriter(String contender, Rounds.Pass pass) throws Exception {
    emptyOutput();
    Agreement.collect(pass);
    Agreement.sameBytes(contender, bytes, output);
  }
}
