package org.payfile.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.stream;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.payfile.Conversion;
import org.payfile.InvalidDataException;
import org.payfile.Problem;
import org.payfile.support.Fixtures;

/**
 * What came of converting a text.
 *
 * @param result null if it was refused
 */
record Outcome(String text, List<Problem> problems, Conversion.Result result) {
  static Outcome of(Conversion conversion, String input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      Conversion.Result result = conversion.withClock(Fixtures.CLOCK).convert(stream(input), out);
      return new Outcome(
          out.toString(UTF_8).replace("\r\n", "\n"), result.report().problems(), result);
    } catch (InvalidDataException e) {
      return new Outcome("", e.problems(), null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the errors of a refusal, or else the warnings, as "line:column rule". */
  List<String> brief() {
    return problems.stream().map(Fixtures::brief).toList();
  }

  /** Returns the lines of an output that was not refused, without their empty last cells. */
  List<String> lines() {
    assertThat(result).as(problems.toString()).isNotNull();
    return text.lines().map(line -> line.replaceFirst(",+$", "")).toList();
  }

  String message() {
    assertThat(problems).hasSize(1);
    return problems.get(0).message();
  }
}
