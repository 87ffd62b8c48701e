package org.payfile.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.stream;
import static org.payfile.support.Fixtures.written;

import java.beans.ConstructorProperties;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.payfile.BindingException;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.RecordWriter;
import org.payfile.bind.Binding;
import org.payfile.bind.Bound;
import org.payfile.bind.Coded;
import org.payfile.bind.Unbound;
import org.payfile.support.Fixtures;

/** The classes have the shapes that Lombok and Hibernate generate. */
class BeanTest {
  private static final Layout STAFF =
      Fixtures.csv(
          "{name: surname, required: true}, {name: gross, type: decimal, scale: 2},"
              + " {name: net, type: decimal, scale: 2}, {name: postcode}");
  private static final String RECORD = STAFF.records().get(0).name();
  private static final String FILE = "Khan,20.00,15.00,AB1 2CD\n";
  private static final BigDecimal GROSS = new BigDecimal("20.00");
  private static final BigDecimal NET = new BigDecimal("15.00");

  private static <T> T read(Layout layout, Binding<T> binding, String file) throws IOException {
    return binding.type().cast(layout.reader().bind(binding).readAll(stream(file)).get(0));
  }

  private static <T> T read(Class<T> type) throws IOException {
    return type.cast(STAFF.reader().bind(RECORD, type).readAll(stream(FILE)).get(0));
  }

  private static String write(RecordWriter.Builder builder, Object records) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (RecordWriter writer = builder.open(out)) {
      writer.writeAll(records);
      writer.commit();
    }
    return out.toString(StandardCharsets.UTF_8).replace("\r", "");
  }

  private static String write(Object record) throws IOException {
    return write(STAFF.writer(), List.of(record));
  }

  static class Entity<K> {
    K id;
    long version;
  }

  static class Bean extends Entity<Long> {
    private String name;
    BigDecimal gross;
    private BigDecimal net;
    String postCode;
    Bean manager;

    public String getSurname() {
      return name;
    }

    public void setSurname(String surname) {
      name = surname;
    }

    public Optional<BigDecimal> getNet() {
      return Optional.ofNullable(net);
    }

    public Bean setNet(BigDecimal value) {
      net = value;
      return this;
    }
  }

  @Test
  void bindsPropertiesAndFieldsBesideFurtherMembers() throws IOException {
    Bean bean = read(Bean.class);
    assertThat(List.of(bean.name, bean.gross, bean.net, bean.postCode))
        .containsExactly("Khan", GROSS, NET, "AB1 2CD");
    assertThat(write(bean)).isEqualTo(FILE);
  }

  static final class Value {
    final long id;
    final String surname;
    final BigDecimal gross;
    final BigDecimal net;

    Value(long id, String surname, BigDecimal gross, BigDecimal net) {
      this.id = id;
      this.surname = surname;
      this.gross = gross;
      this.net = net;
    }
  }

  static final class Swapped {
    final BigDecimal gross;
    final BigDecimal net;

    Swapped(BigDecimal second, BigDecimal first) {
      gross = first;
      net = second;
    }
  }

  static final class Named {
    final BigDecimal gross;
    final BigDecimal net;

    @ConstructorProperties({"net", "gross"})
    Named(BigDecimal second, BigDecimal first) {
      gross = first;
      net = second;
    }
  }

  static final class Built {
    final BigDecimal net;

    private Built(Builder from) {
      net = from.net;
    }

    public static Builder builder() {
      return new Builder();
    }

    static final class Builder {
      private BigDecimal net;

      public Builder net(BigDecimal value) {
        net = value;
        return this;
      }

      public Built build() {
        return new Built(this);
      }
    }
  }

  @Test
  void makesImmutableClassesThroughAConstructorOrBuilder() throws IOException {
    Value value = read(Value.class);
    assertThat(List.of(value.id, value.gross, value.net)).containsExactly(0L, GROSS, NET);
    assertThat(write(value)).isEqualTo("Khan,20.00,15.00,\n");
    assertThat(read(Named.class).net).isEqualTo(NET);
    assertThat(read(Built.class).net).isEqualTo(NET);
  }

  @Test
  void neverLetsTwoAmountsChangePlaces() {
    assertThatThrownBy(() -> read(Swapped.class))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContaining("Swapped.gross did not keep its value");
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface Embedded {}

  static class Address {
    String street;
    String postcode;
  }

  static class Worker {
    @Bound("surname")
    String lastName;

    @Unbound BigDecimal gross = BigDecimal.ONE;
    @Embedded Address home;

    String getLastName() {
      return lastName;
    }

    Address getHome() {
      return home;
    }
  }

  /** Its binary name ends as that of a lazy entity does. */
  static class HibernateProxy extends Worker {
    @Override
    String getLastName() {
      return "Lazy";
    }
  }

  @Test
  void followsAnnotationsAndProxies() throws IOException {
    Worker worker = read(Worker.class);
    assertThat(worker.home.postcode).isEqualTo("AB1 2CD");
    assertThat(write(worker)).isEqualTo("Khan,,,AB1 2CD\n");
    assertThat(read(STAFF, Binding.of(RECORD, Worker.class), "Khan,,,\n").home).isNull();
    assertThat(write(new HibernateProxy())).isEqualTo("Lazy,,,\n");
  }

  static class Doubtful {
    String surname = "Khan";
    Address office = new Address();
  }

  static class Misspelt {
    String surname = "Khan";
    BigDecimal gorss = GROSS;
  }

  @Test
  void asksAboutAMemberThatMayBeMeantForAField() throws IOException {
    assertThatThrownBy(() -> write(new Doubtful()))
        .hasMessageContaining("Doubtful.office has postcode");
    assertThatThrownBy(() -> write(new Misspelt()))
        .hasMessageContaining("Misspelt.gorss is no field, but is nearly gross");
    Doubtful one = new Doubtful();
    one.office.postcode = "AB1 2CD";
    one.office.street = "High Street";
    Binding<Doubtful> binding = Binding.of(RECORD, Doubtful.class);
    assertThat(write(STAFF.writer().bind(binding.ignore("office")), List.of(one)))
        .isEqualTo("Khan,,,\n");
    assertThat(write(STAFF.writer().bind(binding.include("office")), List.of(one)))
        .isEqualTo("Khan,,,AB1 2CD\n");
    assertThat(write(STAFF.writer().bind(binding.map("office.street", "surname")), List.of(one)))
        .isEqualTo("High Street,,,\n");
  }

  record Slip(int id, String who, long pence, List<String> notes) {}

  @Test
  void mapsConvertsAndDerives() throws IOException {
    Binding<Slip> binding =
        Binding.of(RECORD, Slip.class)
            .map("who", "surname")
            .map("pence", "gross")
            .convert(
                "pence",
                long.class,
                BigDecimal.class,
                pence -> BigDecimal.valueOf(pence, 2),
                pay -> pay.movePointRight(2).longValueExact())
            .derive("postcode", slip -> "P" + slip.id);
    assertThatThrownBy(() -> STAFF.reader().bind(binding))
        .hasMessageContaining("Slip.id does not fit");
    assertThat(
            write(
                STAFF.writer().bind(binding.ignore("id", "notes")),
                List.of(new Slip(7, "Khan", 2000, null))))
        .isEqualTo("Khan,20.00,,P7\n");
    Binding<Slip> lenient = binding.with(Binding.Option.IGNORE_OTHERS);
    assertThatThrownBy(() -> STAFF.reader().bind(lenient)).hasMessageContaining("may be absent");
    assertThat(read(STAFF, lenient.with(Binding.Option.KEEP_INITIAL_VALUES), FILE))
        .isEqualTo(new Slip(0, "Khan", 2000, List.of()));
  }

  @Test
  void refusesABindingWithAWrongName() {
    Binding<Bean> binding = Binding.of(RECORD, Bean.class);
    assertThatThrownBy(() -> STAFF.reader().bind(binding.map("gros", "net")))
        .isInstanceOf(BindingException.class)
        .hasMessageContaining("Bean has no member gros; did you mean gross?");
    assertThatThrownBy(() -> STAFF.reader().bind(binding.map("gross", "pay")))
        .hasMessageContaining("Bean.gross does not fit");
    assertThatThrownBy(() -> STAFF.writer().bind(binding.derive("pay", bean -> 1)))
        .hasMessageContaining("cannot derive pay");
    assertThatThrownBy(() -> STAFF.writer().bind(binding.with(Binding.Option.ONLY_NAMED)))
        .hasMessageContaining("needs surname");
  }

  enum Sex implements Coded {
    WOMAN,
    MAN;

    @Override
    public String code() {
      return this == WOMAN ? "F" : "M";
    }
  }

  static class Person {
    Date born;
    Sex sex;
    boolean isActive;
  }

  @Test
  void takesOwnEnumsAndDatesAtMidnightOnly() throws IOException {
    Layout layout =
        Fixtures.csv(
            "{name: born, type: date}, {name: sex, codes: [M, F]}, {name: active, type: boolean,"
                + " codes: [Y, N], required: true}");
    Person person = read(layout, Binding.of(RECORD, Person.class), "1990-07-01,F,Y\n");
    assertThat(person.born).isEqualTo(java.sql.Date.valueOf(LocalDate.of(1990, 7, 1)));
    assertThat(person.sex).isEqualTo(Sex.WOMAN);
    assertThat(written(layout, person)).isEqualToIgnoringNewLines("1990-07-01,F,Y");
    person.born = Date.from(person.born.toInstant().plusSeconds(23 * 3600));
    assertThat(layout.validate(List.of(person)).problems())
        .extracting(each -> each.rule())
        .containsExactly("field.type");
  }

  private static final Layout RUN =
      Fixtures.layout(
          """
          syntax: {kind: csv}
          records:
            - name: header
              fields: [{is: H}, {name: employer, required: true}]
            - name: detail
              occurs: 1..*
              fields:
                - {is: D}
                - {name: surname, required: true}
                - {name: hours, type: integer, repeat: {min: 0, max: 3}}
          """);

  static class Member {
    String surname;
    final List<Integer> shifts = new ArrayList<>();
  }

  static class Unique {
    Set<Integer> hours;
  }

  static class Head {
    String employer;
  }

  static class PayRun {
    long id;
    Head header;
    Member[] staff;
  }

  static class FlatRun {
    String employer = "Acme";
    List<Member> staff = new ArrayList<>();
  }

  @Test
  void bindsAWholeFileWithItsLists() throws IOException {
    String file = "H,Acme\nD,Khan,7,7,8\n";
    Binding<Member> members = Binding.of("detail", Member.class).map("shifts", "hours");
    PayRun run = RUN.reader().bind(members).readAs(stream(file), PayRun.class);
    assertThat(run.staff[0].shifts).containsExactly(7, 7, 8);
    assertThat(write(RUN.writer().bind(members), run)).isEqualTo(file);
    FlatRun flat = new FlatRun();
    flat.staff.add(run.staff[0]);
    assertThat(write(RUN.writer().bind(members).bind("header", FlatRun.class), flat))
        .isEqualTo(file);
    assertThatThrownBy(() -> write(RUN.writer(), run))
        .hasMessageContaining("PayRun.staff may hold the record detail");
    assertThatThrownBy(() -> RUN.reader().bind("detail", Unique.class).readAll(stream(file)))
        .hasMessageContaining("a Set would lose");
  }
}
