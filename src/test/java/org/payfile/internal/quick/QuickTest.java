package org.payfile.internal.quick;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.apache.commons.lang3.StringUtils;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Dates;
import org.payfile.internal.text.Slice;

/** The word-at-a-time numbers and dates, against BigDecimal and java.time. */
class QuickTest {
  private static long read(Quick quick, String text) {
    Slice slice = Slice.of("..." + text + "999");
    return quick.read(slice.bytes, 3, 3 + text.length(), true);
  }

  @Property
  void numbers(
      @ForAll @LongRange(max = 99_999_999_999_999L) long large,
      @ForAll @IntRange(max = 13) int cut,
      @ForAll @IntRange(max = 6) int places,
      @ForAll @IntRange(min = 1, max = 9) int digits) {
    BigDecimal number = BigDecimal.valueOf(large / BigInteger.TEN.pow(cut).longValue(), places);
    String text =
        StringUtils.leftPad(number.toPlainString(), digits + (places == 0 ? 0 : places + 1), '0');
    Quick quick = QuickNumber.of(places, places, 0, Long.MAX_VALUE, 16, digits);
    ByteBuilder out = new ByteBuilder();
    assertThat(quick.write(number, out)).isEqualTo(number.unscaledValue().longValue());
    assertThat(out).hasToString(text);
    assertThat(read(quick, text)).isEqualTo(number.unscaledValue().longValue());
    for (int i = 0; i < text.length(); i++) {
      assertThat(read(quick, text.substring(0, i) + "/:,".charAt(cut % 3) + text.substring(i + 1)))
          .isEqualTo(Quick.REFUSED);
    }
  }

  @Property
  void dates(
      @ForAll @IntRange(min = -719_162, max = 2_932_896) int day,
      @ForAll @IntRange(max = 5) int which) {
    String form =
        List.of("yyyyMMdd", "yyyy-MM-dd", "dd/MM/yyyy", "MMddyyyy", "dd. MM. yyyy", "yyyy/MMdd")
            .get(which);
    LocalDate date = LocalDate.ofEpochDay(day);
    String text = DateTimeFormatter.ofPattern(form).format(date);
    Quick quick = QuickDate.of(form);
    ByteBuilder out = new ByteBuilder();
    assertThat(Dates.unpack(quick.write(date, out))).isEqualTo(date);
    assertThat(out).hasToString(text);
    assertThat(Dates.unpack(read(quick, text))).isEqualTo(date);
    assertThat(read(quick, form.replace("yyyy", "2023").replace("MM", "02").replace("dd", "29")))
        .isEqualTo(Quick.REFUSED);
  }
}
