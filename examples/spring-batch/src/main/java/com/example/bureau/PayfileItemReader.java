package com.example.bureau;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.payfile.Layout;
import org.payfile.RecordReader;
import org.payfile.Report;
import org.springframework.batch.item.ExecutionContext;
import org.springframework.batch.item.ItemStreamException;
import org.springframework.batch.item.support.AbstractItemCountingItemStreamItemReader;

/**
 * Reads one kind of record from one file, and on a restart goes on after the last committed one.
 *
 * <p>It reads up to that place again instead of seeking, because counts, totals and uniqueness
 * depend on all the records before.
 */
public class PayfileItemReader<T extends Record>
    extends AbstractItemCountingItemStreamItemReader<PayfileItemReader.Item<T>> {

  /** A record and where it stands. */
  public record Item<T>(String file, long line, T value) {}

  private static final String DIGEST = "payfile.sha256";

  private final Layout layout;
  private final RecordReader.Builder builder;
  private final Class<T> type;
  private final Path file;
  private RecordReader reader;
  private String digest;

  public PayfileItemReader(Layout layout, String record, Class<T> type, Path file) {
    this.layout = layout;
    this.builder = layout.reader().bind(record, type);
    this.type = type;
    this.file = file;
    setName("payfile");
  }

  @Override
  public void open(ExecutionContext context) {
    digest = digest(file);
    // A count of records means nothing in another file.
    if (!digest.equals(context.getString(DIGEST, digest))) {
      throw new ItemStreamException(file + " has changed since part of it was loaded");
    }
    super.open(context);
  }

  @Override
  protected void doOpen() throws IOException {
    // Totals are checked at the end of a file, when earlier chunks would be committed already.
    Report report = layout.validate(file);
    if (report.errors() > report.repairableErrors()) {
      throw new ItemStreamException(file + " is not valid: " + report.problems());
    }
    reader = builder.open(file);
  }

  @Override
  protected Item<T> doRead() {
    for (Object record = reader.read(); record != null; record = reader.read()) {
      if (type.isInstance(record)) {
        return new Item<>(file.getFileName().toString(), reader.line(), type.cast(record));
      }
    }
    return null;
  }

  @Override
  public void update(ExecutionContext context) {
    super.update(context);
    if (getCurrentItemCount() > 0) {
      context.putString(DIGEST, digest);
    }
  }

  @Override
  protected void doClose() throws IOException {
    if (reader != null) {
      reader.close();
    }
  }

  private static String digest(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      new DigestInputStream(in, sha).transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(sha.digest());
    } catch (IOException | NoSuchAlgorithmException e) {
      throw new ItemStreamException("Cannot read " + file, e);
    }
  }
}
