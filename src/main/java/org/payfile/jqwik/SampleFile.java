package org.payfile.jqwik;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.RecordReader;
import org.payfile.RecordWriter;

/** A valid file of fictitious data, as bytes and as records. Immutable and thread-safe. */
public final class SampleFile {
  final Layout layout;

  /** How many warnings it has, which is none unless its records draw some. */
  final long warnings;

  private final byte[] bytes;
  private final List<GenericRecord> records;

  private SampleFile(Layout layout, byte[] bytes, long warnings) throws IOException {
    this.layout = layout;
    this.bytes = bytes;
    this.warnings = warnings;
    records = layout.reader().readAll(open()).stream().map(GenericRecord.class::cast).toList();
  }

  /**
   * Writes records and reads them back, with whatever the writer has added.
   *
   * @throws org.payfile.InvalidDataException if they break a rule
   */
  static SampleFile of(Layout layout, List<GenericRecord> records) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (RecordWriter writer = layout.writer().open(out)) {
      records.forEach(writer::write);
      long warnings = writer.commit().warnings();
      return new SampleFile(layout, out.toByteArray(), warnings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a copy of the file's bytes. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** Returns a new stream of the file's bytes. */
  public InputStream open() {
    return new ByteArrayInputStream(bytes);
  }

  /** Returns all the records in file order, with their counts and totals. */
  public List<GenericRecord> records() {
    return records;
  }

  /**
   * Returns the records of one kind.
   *
   * @throws IllegalArgumentException if the layout has no such record
   */
  public List<GenericRecord> records(String name) {
    layout.record(name);
    return records.stream().filter(record -> record.name().equals(name)).toList();
  }

  /**
   * Returns the records of one kind as objects of a class.
   *
   * @throws org.payfile.BindingException if the class does not fit the record
   */
  public <T> List<T> records(String name, Class<T> type) {
    try (RecordReader reader = layout.reader().bind(name, type).open(open())) {
      return reader.stream(type).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  <T> T as(Class<T> type) {
    try {
      return layout.reader().readAs(open(), type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SampleFile that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  /** Returns a line for each record. Nothing is masked, as no value is a real person's. */
  @Override
  public String toString() {
    return records.stream()
        .map(record -> record.name() + record.fields())
        .collect(Collectors.joining("\n"));
  }
}
