package org.payfile.internal.beanio;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.beanio.BeanWriter;
import org.beanio.BeanWriterException;
import org.beanio.BeanWriterIOException;
import org.beanio.InvalidBeanException;
import org.beanio.internal.parser.BeanWriterImpl;
import org.beanio.internal.parser.FieldFormat;
import org.beanio.internal.parser.MarshallingContext;
import org.beanio.internal.parser.Selector;
import org.beanio.internal.parser.UnmarshallingContext;
import org.jspecify.annotations.Nullable;
import org.payfile.GenericRecord;
import org.payfile.InvalidDataException;
import org.payfile.RecordWriter;

/** BeanIO's writer into Payfile's. Closing it commits the file, unless a bean has been refused. */
final class CheckedBeanWriter implements BeanWriter {
  private final Sink sink;
  private final BeanWriterImpl beans;
  private final Closeable target;
  private boolean failed;
  private boolean closed;

  /** Gathers the values that BeanIO takes from a bean, and writes each record. */
  static final class Sink extends MarshallingContext {
    final Map<String, @Nullable Object> values = new LinkedHashMap<>();
    private final RecordWriter out;
    private String name = "";

    Sink(RecordWriter out) {
      this.out = out;
    }

    @Override
    protected Object getRecordObject() {
      return GenericRecord.of(name, values);
    }

    @Override
    public void writeRecord() {
      out.write(getRecordObject());
    }

    @Override
    public void clear() {
      super.clear();
      values.clear();
    }
  }

  /** The format of a field that has no value, and that tells the sink its record's name. */
  record Name(String record) implements FieldFormat {
    @Override
    public @Nullable String extract(UnmarshallingContext context, boolean reporting) {
      return "";
    }

    @Override
    public boolean insertValue(MarshallingContext context, @Nullable Object value) {
      ((Sink) context).name = record;
      return true;
    }

    @Override
    public void insertField(MarshallingContext context, String text) {
      insertValue(context, text);
    }

    @Override
    public int getSize() {
      return 0;
    }

    @Override
    public boolean isNillable() {
      return false;
    }

    @Override
    public boolean isLazy() {
      return true;
    }
  }

  CheckedBeanWriter(Sink sink, Selector layout, Closeable target) {
    this.sink = sink;
    this.target = target;
    beans = new BeanWriterImpl(sink, layout);
  }

  @Override
  public void write(Object bean) {
    write(null, bean);
  }

  @Override
  public void write(@Nullable String recordName, @Nullable Object bean) {
    boolean before = failed;
    failed = true;
    try {
      beans.write(recordName, bean);
      failed = before;
    } catch (InvalidDataException e) {
      throw new InvalidBeanException(e.getMessage(), e);
    } catch (UncheckedIOException e) {
      throw new BeanWriterIOException(e.getCause());
    }
  }

  @Override
  public void flush() {
    // Nothing counts as written until the whole file has been checked.
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    try (target;
        RecordWriter out = sink.out) {
      if (failed) {
        throw new BeanWriterException("A bean has been refused, so the file is not complete");
      }
      out.commit();
    } catch (InvalidDataException e) {
      throw new BeanWriterException(e.getMessage(), e);
    } catch (IOException e) {
      throw new BeanWriterIOException(e);
    }
  }

  @Override
  public void debug() {
    beans.debug();
  }

  @Override
  public void debug(PrintStream out) {
    beans.debug(out);
  }
}
