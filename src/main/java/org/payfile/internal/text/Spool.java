package org.payfile.internal.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that are held back and then read once. They stay in memory while they are few, and then go
 * to a private temporary file. Belongs to one thread.
 */
public final class Spool extends OutputStream {
  private static final int IN_MEMORY = 1 << 18;

  private final ByteBuilder latest = new ByteBuilder();
  private @Nullable FileChannel file;

  @Override
  public void write(int b) throws IOException {
    latest.add(b);
    spillIfFull();
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    latest.add(bytes, from, from + length);
    spillIfFull();
  }

  private void spillIfFull() throws IOException {
    if (latest.length >= IN_MEMORY) {
      spill();
    }
  }

  private FileChannel spill() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile("payfile", ".tmp"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    ByteBuffer bytes = ByteBuffer.wrap(latest.bytes, 0, latest.length);
    while (bytes.hasRemaining()) {
      file.write(bytes);
    }
    latest.length = 0;
    return file;
  }

  /** Moves all the bytes to the file, and gives up the memory that held them. */
  public void release() throws IOException {
    spill();
    latest.bytes = new byte[Bytes.SLACK];
  }

  /** Returns all that has been written. Nothing more may be written until it is closed. */
  public InputStream read() throws IOException {
    return file == null
        ? new ByteArrayInputStream(latest.bytes, 0, latest.length)
        : new BufferedInputStream(Channels.newInputStream(spill().position(0)), 1 << 16);
  }

  /** Forgets the bytes and deletes any file. The spool can then be used again. */
  @Override
  public void close() throws IOException {
    latest.length = 0;
    FileChannel open = file;
    file = null;
    if (open != null) {
      open.close();
    }
  }
}
