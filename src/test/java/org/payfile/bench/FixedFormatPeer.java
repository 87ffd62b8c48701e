package org.payfile.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.ancientprogramming.fixedformat4j.annotation.Align;
import com.ancientprogramming.fixedformat4j.annotation.Field;
import com.ancientprogramming.fixedformat4j.annotation.Record;
import com.ancientprogramming.fixedformat4j.format.AbstractFixedFormatter;
import com.ancientprogramming.fixedformat4j.format.FixedFormatManager;
import com.ancientprogramming.fixedformat4j.format.FormatInstructions;
import com.ancientprogramming.fixedformat4j.format.impl.FixedFormatManagerImpl;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.function.Consumer;

/** fixedformat4j, which loads one line at a time into an annotated bean. */
public final class FixedFormatPeer {
  private final FixedFormatManager manager = new FixedFormatManagerImpl();

  /** Reads the detail records of a CPF request file. */
  void readDetails(InputStream in, Consumer<Object> sink) throws IOException {
    try (var lines = new BufferedReader(new InputStreamReader(in, US_ASCII), 1 << 16)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (!line.startsWith("000000000") && !line.startsWith("999999999")) {
          sink.accept(manager.load(Detail.class, line));
        }
      }
    }
  }

  /** Converts the dates, for which the library has only {@code java.util.Date}. */
  public static final class Day extends AbstractFixedFormatter<LocalDate> {
    @Override
    public LocalDate asObject(String text, FormatInstructions instructions) {
      return LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE);
    }

    @Override
    public String asString(LocalDate day, FormatInstructions instructions) {
      return day.format(DateTimeFormatter.BASIC_ISO_DATE);
    }
  }

  /** One request. */
  @Record
  public static final class Detail {
    private Integer sequence;
    private String nino;
    private String surname;
    private String forenames;
    private LocalDate birthDate;
    private String sex;
    private String reserved;

    @Field(offset = 1, length = 9, align = Align.RIGHT, paddingChar = '0')
    public Integer getSequence() {
      return sequence;
    }

    public void setSequence(Integer value) {
      sequence = value;
    }

    @Field(offset = 10, length = 9)
    public String getNino() {
      return nino;
    }

    public void setNino(String value) {
      nino = value;
    }

    @Field(offset = 19, length = 35)
    public String getSurname() {
      return surname;
    }

    public void setSurname(String value) {
      surname = value;
    }

    @Field(offset = 54, length = 70)
    public String getForenames() {
      return forenames;
    }

    public void setForenames(String value) {
      forenames = value;
    }

    @Field(offset = 124, length = 8, formatter = Day.class)
    public LocalDate getBirthDate() {
      return birthDate;
    }

    public void setBirthDate(LocalDate value) {
      birthDate = value;
    }

    @Field(offset = 132, length = 1)
    public String getSex() {
      return sex;
    }

    public void setSex(String value) {
      sex = value;
    }

    @Field(offset = 133, length = 99)
    public String getReserved() {
      return reserved;
    }

    public void setReserved(String value) {
      reserved = value;
    }

    Cpf.Detail toRecord() {
      String reference = reserved == null || reserved.isEmpty() ? null : reserved;
      return new Cpf.Detail(sequence, nino, surname, forenames, birthDate, sex, reference);
    }
  }
}
