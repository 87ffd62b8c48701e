package org.payfile.layouts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.payfile.layouts.Case.Edit;

/** An edit that went astray would let a case pass for the wrong reason. */
class DraftTest {
  @Test
  void segmentsAndElementsRespectTheReleaseCharacter() {
    Draft draft = new Draft("UNH+1'NAD+O?'DEA?+CO+X'UNT+3'", "'", "+");
    draft.apply(new Edit("cell", "2/3", "Y"));
    draft.apply(new Edit("insert", "3", "UNS+D"));
    draft.apply(new Edit("delete", "", "1"));
    assertThat(draft.text()).isEqualTo("NAD+O?'DEA?+CO+Y'UNS+D'UNT+3'");
  }

  @Test
  void recordsWithoutLineEndsKeepTheirLength() {
    Draft draft = new Draft("1AAA2BBB", "4", ",");
    draft.apply(new Edit("duplicate", "2", "2"));
    draft.apply(new Edit("put", "2-4/2-4", "(#09)"));
    draft.apply(new Edit("line", "1", "1"));
    assertThat(draft.text()).isEqualTo("1   209 210 211 ");
  }

  @Test
  void cellsRespectQuotesAndLinesKeepTheirEnds() {
    Draft draft = new Draft("\"a,b\",c\r\nd,e,f\n", "", ",");
    draft.apply(new Edit("cell", "1/4", "(xy*2)"));
    draft.apply(new Edit("cut", "2", "2"));
    assertThat(draft.text()).isEqualTo("\"a,b\",c,,xyxy\r\nd,e\n");
  }

  @Test
  void textToReplaceMustBeThere() {
    Draft draft = new Draft("<a>1</a>\n<b>1</b>\n", "", ",");
    draft.apply(new Edit("replaceIn", "2/1</b>", "2</b>"));
    assertThat(draft.text()).isEqualTo("<a>1</a>\n<b>2</b>\n");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> draft.apply(new Edit("replace", "<c>", "")));
  }
}
