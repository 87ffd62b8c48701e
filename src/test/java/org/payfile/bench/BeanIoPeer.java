package org.payfile.bench;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import org.beanio.BeanReader;
import org.beanio.BeanWriter;
import org.beanio.StreamFactory;

/** BeanIO with one mapping, loaded once, over buffered characters. */
final class BeanIoPeer {
  private static final int BUFFER = 1 << 16;

  private final StreamFactory factory = StreamFactory.newInstance();
  private final String stream;
  private final Charset charset;

  /** Loads the stream of this name from the resource {@code bench/<stream>.xml}. */
  BeanIoPeer(String stream, Charset charset) {
    this.stream = stream;
    this.charset = charset;
    factory.loadResource("bench/" + stream + ".xml");
  }

  void read(InputStream in, Consumer<Object> sink) {
    Reader text = new BufferedReader(new InputStreamReader(in, charset), BUFFER);
    try (BeanReader reader = factory.createReader(stream, text)) {
      for (Object record = reader.read(); record != null; record = reader.read()) {
        sink.accept(record);
      }
    }
  }

  void write(List<Object> records, OutputStream out) {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, charset), BUFFER);
    try (BeanWriter writer = factory.createWriter(stream, text)) {
      for (Object record : records) {
        writer.write(record);
      }
    }
  }
}
