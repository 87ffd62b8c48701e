package org.payfile.bench;

import java.time.LocalDate;
import java.time.LocalTime;

/** The records of a CPF request file, with every field. */
public final class Cpf {
  private Cpf() {}

  /** The first line. */
  public record Header(
      int fileSequence, LocalDate creationDate, LocalTime creationTime, String originatingSystem) {}

  /** One request. */
  public record Detail(
      int sequence,
      String nino,
      String surname,
      String forenames,
      LocalDate birthDate,
      String sex,
      String reserved) {}

  /** The last line. */
  public record Trailer(
      int fileSequence, LocalDate creationDate, LocalTime creationTime, int recordCount) {}
}
