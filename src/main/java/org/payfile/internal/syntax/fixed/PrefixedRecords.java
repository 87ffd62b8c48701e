package org.payfile.internal.syntax.fixed;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Records;
import org.payfile.internal.model.Framing;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Slice;
import org.payfile.internal.text.Words;

/** The records of a stream in which each follows its own length. Belongs to one thread. */
final class PrefixedRecords implements Records {
  private final InputStream in;
  private final Input input;
  private final Framing.Prefix prefix;
  private final Reporter reporter;
  private byte[] buffer = {};
  private long number;

  PrefixedRecords(Input input, Framing.Prefix prefix, Reporter reporter) {
    in = new BufferedInputStream(input.raw(), 1 << 16);
    this.input = input;
    this.prefix = prefix;
    this.reporter = reporter;
  }

  @Override
  public boolean next(Slice record) throws IOException {
    byte[] head = in.readNBytes(prefix.length());
    if (head.length == 0) {
      return false;
    }
    number++;
    if (head.length < prefix.length()) {
      return refuse(
          "The file ends inside the length in front of a record; it may have been truncated");
    }
    long length = prefix.decode(head);
    if (length <= 0) {
      return refuse(
          Words.format(
              "The bytes in front of this record, %s, are not a record's length; the file may be of"
                  + " another format, have been transferred as text, or have a wrong length in the"
                  + " record before",
              HexFormat.ofDelimiter(" ").withUpperCase().formatHex(head)));
    }
    if (input.overLimit((int) Math.min(Integer.MAX_VALUE, length), number)) {
      return false;
    }
    buffer = buffer.length < length + Bytes.SLACK ? new byte[(int) length + Bytes.SLACK] : buffer;
    int read = in.readNBytes(buffer, 0, (int) length);
    record.set(buffer, 0, read);
    return read == length
        || refuse(
            Words.format(
                "The record is said to have %s, but the file ends after %s; it may have been"
                    + " truncated",
                Words.count(length, "byte"), read));
  }

  private boolean refuse(String message) {
    reporter.fatal(EngineRule.RECORD_LENGTH, number, 1, message);
    return false;
  }
}
