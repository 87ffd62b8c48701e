package org.payfile.problems;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.payfile.support.Fixtures.CLOCK;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.write;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.RecordType;
import org.payfile.RecordWriter;
import org.payfile.support.Books;

/** What happens when the file, the disk or the machine lets us down. */
class InjectedFaultTest {
  private static final Layout NEST = Layouts.get("nest/contributions").withClock(CLOCK);

  @TempDir Path folder;

  static List<String> ids() {
    return Layouts.ids();
  }

  private static byte[] sample(Layout layout) {
    return write(layout, layout.sample(2, 1).toList());
  }

  /** The layouts whose last record is a trailer, or that close with a tag. */
  static Stream<String> closed() {
    return Layouts.ids().stream()
        .filter(
            id -> {
              Layout layout = Layouts.get(id);
              RecordType last = layout.records().get(layout.records().size() - 1);
              return layout.syntax().equals("xml")
                  || (layout.records().size() > 1
                      && last.minOccurs() == 1
                      && last.maxOccurs() == 1
                      && !id.matches("tape/.*|hmrc/p11db-gff"));
            });
  }

  @ParameterizedTest
  @MethodSource("closed")
  void aCutFileIsValidOnlyIfNothingIsLost(String id) throws IOException {
    Layout layout = Layouts.get(id).withClock(CLOCK);
    cutAtEveryByte(layout, sample(layout));
  }

  @ParameterizedTest
  @ValueSource(strings = {"aws", "simh"})
  void soIsACutTape(String image) throws IOException {
    Layout layout = Layouts.get("hmrc/works-number").withClock(CLOCK);
    cutAtEveryByte(layout, sample(layout.withParameter("tape", image)));
  }

  private static void cutAtEveryByte(Layout layout, byte[] file) throws IOException {
    List<GenericRecord> whole = read(layout, file);
    // Long XML is cut at every byte only near its end, where a cut could go unnoticed.
    int sparseUntil = layout.syntax().equals("xml") ? file.length - 400 : 0;
    for (int length = 0; length < file.length; length += length < sparseUntil ? 11 : 1) {
      // Only a last line end, padding, filler or the trailer's optional cells can go unnoticed.
      if (layout.validate(new ByteArrayInputStream(file, 0, length)).valid()) {
        List<GenericRecord> left = read(layout, Arrays.copyOf(file, length));
        int last = whole.size() - 1;
        assertThat(left).as("cut at %d of %d", length, file.length).hasSameSizeAs(whole);
        assertThat(left.subList(0, last)).isEqualTo(whole.subList(0, last));
        assertThat(whole.get(last).fields()).containsAllEntriesOf(left.get(last).fields());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("ids")
  void aFailingStreamIsNotTheEndOfTheFile(String id) {
    Layout layout = Layouts.get(id).withClock(CLOCK);
    failsAnywhere(layout, sample(layout));
  }

  @ParameterizedTest
  @CsvSource({
    "dwp/cpf-request,",
    "papdis/csv,",
    "papdis/xml,",
    "hmrc/p46-edifact,",
    "hmrc/works-number, aws",
    "hmrc/works-number, simh"
  })
  void notInALongFileEither(String id, String tape) {
    Layout layout = Layouts.get(id).withClock(CLOCK);
    Layout writing = tape == null ? layout : layout.withParameter("tape", tape);
    byte[] file = write(writing, layout.sample(tape == null ? 400 : 2000, 1).toList());
    // Nothing is read after the marks that end a tape.
    failsAnywhere(layout, tape == null ? file : Arrays.copyOf(file, file.length - 20));
  }

  @Test
  void norInAZipOrWorkbook() {
    String text = new String(sample(NEST), UTF_8);
    failsAnywhere(NEST, Books.zip("a.csv", text));
    failsAnywhere(NEST, Books.book("xlsx", text));
  }

  private static void failsAnywhere(Layout layout, byte[] file) {
    // An EOFException is what a dropped download or a cut gzip stream throws.
    for (IOException failure : List.of(new IOException("reset"), new EOFException("dropped"))) {
      for (int length : new int[] {0, file.length / 2, file.length - 1, file.length}) {
        Supplier<InputStream> failing =
            () ->
                new SequenceInputStream(
                    new ByteArrayInputStream(file, 0, length),
                    new InputStream() {
                      @Override
                      public int read() throws IOException {
                        throw failure;
                      }
                    });
        assertThatThrownBy(() -> layout.validate(failing.get()), "at %d", length).isSameAs(failure);
        assertThatThrownBy(() -> layout.reader().readAll(failing.get()), "at %d", length)
            .isSameAs(failure);
      }
    }
  }

  @Test
  void aFullOutputFailsTheCommit() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    for (String id : Layouts.ids()) {
      Layout layout = Layouts.get(id).withClock(CLOCK);
      assertThatThrownBy(
              () -> {
                try (RecordWriter writer = layout.writer().open(full)) {
                  layout.sample(2, 1).forEach(writer::write);
                  writer.commit();
                }
              },
              id)
          .hasMessageContaining("No space left");
    }
  }

  @Test
  void aLongFileCanBeWrittenOverWhileItIsRead() throws IOException {
    byte[] clean = write(NEST, NEST.sample(5000, 1).toList());
    Path file =
        Files.writeString(folder.resolve("pay.csv"), new String(clean, UTF_8).replace(',', ';'));
    NEST.repair(file, file);
    assertThat(file).hasBinaryContent(clean);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rw-r-----", "r--------", "rw-rw-r--"})
  void aNewFileHasTheReadersOfTheOldOne(String mode) throws IOException {
    Path file = Files.write(folder.resolve("pay.csv"), sample(NEST));
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    assumeTrue(view != null, "The file system has no POSIX permissions");
    if (System.getProperty("user.name").equals("root")) {
      view.setGroup(
          folder
              .getFileSystem()
              .getUserPrincipalLookupService()
              .lookupPrincipalByGroupName("4242"));
    }
    view.setPermissions(PosixFilePermissions.fromString(mode));
    GroupPrincipal group = view.readAttributes().group();
    try (RecordWriter writer = NEST.writer().open(file);
        Stream<Path> all = Files.list(folder)) {
      Path unfinished = all.filter(each -> !each.equals(file)).findFirst().orElseThrow();
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(unfinished)))
          .isEqualTo("rw-------");
      NEST.sample(3, 2).forEach(writer::write);
      writer.commit();
    }
    assertThat(PosixFilePermissions.toString(view.readAttributes().permissions())).isEqualTo(mode);
    assertThat(view.readAttributes().group()).isEqualTo(group);
  }

  /** Loads each layout afresh, and returns its sample with what is made of two damaged forms. */
  private static List<String> outcomes() throws IOException {
    List<String> all = new ArrayList<>();
    for (String id : Layouts.ids()) {
      Layout layout =
          Layouts.load(Path.of("src/main/resources/layouts", id + ".yaml")).withClock(CLOCK);
      String text = new String(sample(layout), ISO_8859_1);
      all.add(text + layout.reader().readAll(new ByteArrayInputStream(text.getBytes(ISO_8859_1))));
      for (String damaged : List.of(text.toLowerCase(Locale.ROOT), text.replace('1', 'I'))) {
        all.add(
            layout
                .validate(new ByteArrayInputStream(damaged.getBytes(ISO_8859_1)))
                .problems()
                .toString());
      }
    }
    all.add(read(NEST, Books.book("xlsx", new String(sample(NEST), UTF_8))).toString());
    return all;
  }

  @Test
  void localesAndTimeZonesChangeNothing() throws IOException {
    List<String> expected = outcomes();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      for (String[] place :
          new String[][] {
            {"tr-TR", "Pacific/Kiritimati"}, {"ar-EG-u-nu-arab", "Pacific/Pago_Pago"}
          }) {
        Locale.setDefault(Locale.forLanguageTag(place[0]));
        TimeZone.setDefault(TimeZone.getTimeZone(place[1]));
        assertThat(outcomes()).as(place[0]).containsExactlyElementsOf(expected);
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }
}
