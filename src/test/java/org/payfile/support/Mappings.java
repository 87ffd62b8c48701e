package org.payfile.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.beanio.BeanReader;
import org.beanio.BeanReaderException;
import org.beanio.BeanWriter;
import org.beanio.StreamFactory;
import org.payfile.BeanStreams;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;

/** One mapping, loaded by both BeanIO and Payfile. Its stream is s, and its literals are kind. */
public final class Mappings {
  public final Layout layout;
  final StreamFactory peer = StreamFactory.newInstance();

  public Mappings(Path folder, String body) throws IOException {
    Path file = save(folder, "m.xml", body);
    peer.load(file.toFile());
    layout = Layouts.load(file);
  }

  /** Saves a mapping whose body starts on line 2. */
  public static Path save(Path folder, String name, String body) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        "<beanio xmlns='http://www.beanio.org/2012/03'>\n" + body + "</beanio>");
  }

  /** Returns a stream of one kind of record. */
  public static String row(String format, String fields) {
    return "<stream name='s' format='"
        + format
        + "'><record name='row' class='map'>"
        + fields
        + "</record></stream>";
  }

  /** Checks that both read the same from a file, from its copy, and from sample files. */
  public void agree(String file) {
    List<GenericRecord> records = same(file);
    assertThat(records).isNotEmpty();
    assertThat(same(new String(Fixtures.write(layout, records), UTF_8))).isEqualTo(records);
    for (long seed = 0; seed < 3; seed++) {
      same(new String(Fixtures.write(layout, layout.sample(4, seed).toList()), UTF_8));
    }
  }

  /** Checks that both make the same beans of a file, and the same file of those. */
  public void agreeOnBeans(String file) throws IOException {
    List<Named> beans = beans(peer.createReader("s", new StringReader(file)));
    assertThat(beans(BeanStreams.reader(layout, Fixtures.stream(file))))
        .isNotEmpty()
        .usingRecursiveComparison()
        .withStrictTypeChecking()
        .isEqualTo(beans);
    StringWriter theirs = new StringWriter();
    ByteArrayOutputStream ours = new ByteArrayOutputStream();
    for (BeanWriter writer :
        List.of(peer.createWriter("s", theirs), BeanStreams.writer(layout, ours))) {
      try (writer) {
        beans.forEach(bean -> writer.write(bean.record, bean.value));
      }
    }
    assertThat(ours.toString(UTF_8)).isEqualToNormalizingNewlines(theirs.toString());
  }

  private record Named(String record, Object value) {}

  private static List<Named> beans(BeanReader reader) {
    List<Named> beans = new ArrayList<>();
    try (reader) {
      for (Object bean = reader.read(); bean != null; bean = reader.read()) {
        beans.add(new Named(reader.getRecordName(), bean));
      }
    }
    return beans;
  }

  List<GenericRecord> same(String file) {
    assertThat(Fixtures.problems(layout, file)).as(file).isEmpty();
    List<GenericRecord> records = Fixtures.read(layout, file.getBytes(UTF_8));
    assertThat(records.stream().map(each -> each.name() + plain(each.fields())).toList())
        .as(file)
        .isEqualTo(theirs(file));
    return records;
  }

  /** Checks that both refuse a file, and that Payfile finds just this problem. */
  public void bothRefuse(String file, String problem) {
    assertThat(Fixtures.problems(layout, file)).containsExactly(problem);
    assertThatThrownBy(() -> theirs(file)).isInstanceOf(BeanReaderException.class);
  }

  private List<String> theirs(String file) {
    List<String> records = new ArrayList<>();
    try (BeanReader reader = peer.createReader("s", new StringReader(file))) {
      for (Object bean = reader.read(); bean != null; bean = reader.read()) {
        records.add(reader.getRecordName() + plain(bean));
      }
    }
    return records;
  }

  /** Spells a value without the differences that the manual lists. */
  private static Object plain(Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> fields = new TreeMap<>();
      map.forEach(
          (key, each) -> {
            if (plain(each) instanceof Map<?, ?> segment) {
              fields.putAll(segment);
            } else if (!key.equals("kind") && !plain(each).equals("") && !List.of().equals(each)) {
              fields.put(key, plain(each));
            }
          });
      return fields;
    }
    if (value instanceof List<?> items) {
      return items.stream().map(Mappings::plain).toList();
    }
    if (value instanceof Number) {
      return new BigDecimal(value.toString()).stripTrailingZeros().toPlainString();
    }
    if (value instanceof Date date) {
      return date.toInstant().atZone(ZoneId.systemDefault()).toLocalDateTime().toString();
    }
    if (value instanceof LocalTime time) {
      return time.atDate(LocalDate.EPOCH).toString();
    }
    return value instanceof LocalDate date
        ? date.atStartOfDay().toString()
        : value == null || value.toString().isBlank() ? "" : value.toString();
  }
}
