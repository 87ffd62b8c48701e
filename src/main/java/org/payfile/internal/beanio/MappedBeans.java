package org.payfile.internal.beanio;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.beanio.BeanReader;
import org.beanio.BeanWriter;
import org.beanio.InvalidBeanException;
import org.beanio.internal.config.ComponentConfig;
import org.beanio.internal.config.FieldConfig;
import org.beanio.internal.config.RecordConfig;
import org.beanio.internal.config.SegmentConfig;
import org.beanio.internal.parser.Aggregation;
import org.beanio.internal.parser.Component;
import org.beanio.internal.parser.Field;
import org.beanio.internal.parser.ParserLocal;
import org.beanio.internal.parser.ParsingContext;
import org.beanio.internal.parser.PropertyAccessor;
import org.beanio.internal.parser.RecordAggregation;
import org.beanio.internal.parser.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.BindingException;
import org.payfile.Layout;
import org.payfile.RecordReader;
import org.payfile.RecordWriter;
import org.payfile.internal.text.Words;

/**
 * Fills and takes apart a mapping's own classes. BeanIO's compiled parser does that, so that every
 * way to bind means what it does there; its fields are connected to checked values in place of
 * text. Thread-safe.
 */
public final class MappedBeans {
  private final Mapping mapping;
  private final Stream stream;

  /** Where BeanIO keeps its state in a context. Empty until the parser has been connected. */
  private final Set<ParserLocal<?>> locals = new LinkedHashSet<>();

  /** Opens a reader or writer from its builder. */
  public interface Opener<B, T> {
    T open(B builder) throws IOException;
  }

  MappedBeans(Mapping mapping, Stream stream) {
    this.mapping = mapping;
    this.stream = stream;
  }

  /** Opens a reader of beans. */
  public BeanReader reader(Layout layout, Opener<RecordReader.Builder, RecordReader> opener)
      throws IOException {
    require(Stream.WRITE_ONLY_MODE, "write");
    BeanSource source = new BeanSource(layout, opener);
    prepare(source);
    source.setMessageFactory(stream.getMessageFactory());
    source.setLocale(Locale.ROOT);
    return new CheckedBeanReader(source, stream.getLayout());
  }

  /** Opens a writer of beans, which closes its target after itself. */
  public BeanWriter writer(
      Layout layout, Opener<RecordWriter.Builder, RecordWriter> opener, Closeable target)
      throws IOException {
    require(Stream.READ_ONLY_MODE, "read");
    CheckedBeanWriter.Sink sink = new CheckedBeanWriter.Sink(opener.open(layout.writer()));
    prepare(sink);
    return new CheckedBeanWriter(sink, stream.getLayout(), target);
  }

  private void require(int unfit, String mode) {
    if (!mapping.absentClasses.isEmpty()) {
      throw new BindingException(
          "The mapping needs "
              + Words.list(List.copyOf(mapping.absentClasses), "and")
              + " on the class path");
    }
    if (stream.getMode() == unfit) {
      throw new BindingException(
          "The stream " + stream.getName() + " has mode=\"" + mode + "\"; remove that");
    }
  }

  private synchronized void prepare(ParsingContext context) {
    Component root = (Component) stream.getLayout();
    if (locals.isEmpty()) {
      connect(
          root,
          Mapping.all(mapping.stream).stream().filter(RecordConfig.class::isInstance).iterator());
      root.registerLocals(locals);
    }
    context.createHeap(locals.size());
    int index = 0;
    for (ParserLocal<?> local : locals) {
      local.init(index++, context);
    }
  }

  private void connect(Component parser, Iterator<ComponentConfig> records) {
    if (parser instanceof RecordAggregation items && items.getAccessor() != null) {
      items.setAccessor(new Limited(items.getAccessor(), items));
    }
    if (!(parser instanceof org.beanio.internal.parser.Record record)) {
      parser.getChildren().forEach(child -> connect(child, records));
      return;
    }
    RecordConfig config = (RecordConfig) records.next();
    String name = requireNonNull(mapping.names.get(config));
    List<Aggregation> repeats = new ArrayList<>();
    gather(record, repeats);
    connect(config, List.of(), null, repeats.iterator());
    record.setFormat(new BeanSource.Kind(name));
    // A last field tells a writer the name of the record, even if that has no other.
    Field last = new Field();
    last.setName(name);
    last.setBound(true);
    last.setFormat(new CheckedBeanWriter.Name(name));
    record.add(last);
  }

  private static void gather(Component parser, List<Aggregation> into) {
    if (parser instanceof Aggregation repeat) {
      into.add(repeat);
    }
    parser.getChildren().forEach(child -> gather(child, into));
  }

  /**
   * Connects the fields of a segment, which lies inside some repeats and perhaps an optional part.
   */
  private void connect(
      SegmentConfig owner,
      List<BeanField.Step> path,
      @Nullable List<String> optional,
      Iterator<Aggregation> repeats) {
    for (var part : owner.getPropertyList()) {
      if (!(part instanceof FieldConfig || part instanceof SegmentConfig)) {
        continue;
      }
      String name = mapping.names.get(part);
      List<BeanField.Step> steps = new ArrayList<>(path);
      List<String> together = optional;
      if (part.isRepeating()) {
        Aggregation repeat = repeats.next();
        steps.add(new BeanField.Step(name, repeat, part instanceof SegmentConfig));
        together = name == null ? optional : null;
        if (name != null) {
          repeat.setOccurs(new Count(List.copyOf(steps)));
        }
      } else if (part.getMinOccurs() == 0) {
        together =
            Mapping.all(part).stream()
                .filter(mapping.names::containsKey)
                .map(mapping.names::get)
                .toList();
      }
      if (part instanceof FieldConfig field) {
        new BeanField(mapping, field, List.copyOf(steps), together).connect();
      } else {
        connect((SegmentConfig) part, steps, together, repeats);
      }
    }
  }

  /** Returns the size of a map, collection or array, or 0 for BeanIO's mark of no value. */
  private static int size(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.size();
    }
    if (value instanceof Collection<?> all) {
      return all.size();
    }
    return value.getClass().isArray() ? Array.getLength(value) : 0;
  }

  /**
   * Tells BeanIO how often the last repeat of a path occurs. It would cut a list that is too long,
   * which the layout refuses.
   */
  private static final class Count extends Field {
    private final List<BeanField.Step> path;

    Count(List<BeanField.Step> path) {
      this.path = path;
      setBound(true);
    }

    @Override
    public Object getValue(ParsingContext context) {
      BeanField.Step own = path.get(path.size() - 1);
      Object items =
          context instanceof BeanSource source
              ? BeanField.members(path.subList(0, path.size() - 1), source).get(own.name())
              : own.repeat().getValue(context);
      return Math.max(own.repeat().getMinOccurs(), items == null ? 0 : MappedBeans.size(items));
    }
  }

  /** Refuses a bean with more records than a group allows, which BeanIO would leave out. */
  private record Limited(PropertyAccessor own, RecordAggregation items)
      implements PropertyAccessor {
    @Override
    public @Nullable Object getValue(Object bean) {
      Object value = own.getValue(bean);
      if (value != null && size(value) > items.getMaxOccurs()) {
        throw new InvalidBeanException(
            Words.format(
                "%s has %s items, but its maxOccurs is %s",
                items.getName(), size(value), items.getMaxOccurs()));
      }
      return value;
    }

    @Override
    public void setValue(Object bean, Object value) {
      own.setValue(bean, value);
    }

    @Override
    public boolean isConstructorArgument() {
      return own.isConstructorArgument();
    }

    @Override
    public int getConstructorArgumentIndex() {
      return own.getConstructorArgumentIndex();
    }
  }
}
