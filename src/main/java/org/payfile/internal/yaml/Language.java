package org.payfile.internal.yaml;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;

/**
 * The keys of the layout language, apart from those that a syntax adds. Any mapping may also have
 * {@code include} and {@code with}, which are resolved before its keys are checked.
 */
public final class Language {
  public static final int MAX_WIDTH = 100_000;
  public static final int MAX_REPEATS = 1000;

  /** The names that expressions use, and that a record or group therefore cannot have. */
  public static final List<String> RESERVED =
      List.of("file", "params", "codes", "today", "value", "true", "false", "in");

  private static final String KEYS =
      """
      shapes:
        member | record, group, headingRow |
        lineEntry | text, line, lineSet |
        cell | field, fixedText, filler, repeatedFields, choice, split |
        fieldAmendment | field, newField, repeatAmendment |
        charset | text, exceptCharset |
        checkUse | text, changedCheck |
        sameUse | text, same |
        sample | [text], hint |
        samples | {hints} |
        hints | {fieldSample} |
        fieldSample | sample, hints |
        codes | text, {text}, [codes] |
        type | text/integer/decimal/date/time/datetime/boolean/code, text |
        severity | error/warning |
      layout:
        id | text | The layout's name in reports.
        extends | text | The layout to change: a built-in id, or a path that starts with a dot.
        amend | {amendment} | With extends: changes to records and groups, by name.
        answers | [answer] | For a reply: the layouts that it answers, and what its rows mean.
        family | text | A name shared by layouts with the same records. Default: the id.
        title | text | The name for people. Default: the id.
        source | source | The document that the layout follows.
        status | specified/provisional | A provisional layout must list its assumptions.
        assumptions | [text] | What is assumed where the source is unclear.
        notChecked | [text] | The receiver's checks that need more than the file.
        timeZone | text | The zone of today, such as Europe/London. Default: UTC.
        currency | text | The ISO 4217 code of its amounts, such as GBP.
        syntax | syntax | How the file is encoded and divided.
        rulesets | [text] | The rule sets whose checks, functions and types are used.
        parameters | {parameter} | Values given from outside the file, by name.
        charsets | {charset} | Character sets, by name.
        codes | {codes} | Code lists, by name.
        types | {field} | Keys shared by fields, by type name.
        checks | {check} | Checks, by name.
        let | {text} | Expressions, by name.
        severities | {severity} | Changed severities, by rule id.
        ruleIds | {text} | The publisher's ids for the engine's rules, such as record.cells.
        detect | detect | How a file of this layout is recognised.
        records | [member] | Records, groups and heading rows in file order.
                unknownLines | error/skipped | What to do with a line that matches no record.
        ifAmbiguous | text | Lets records look alike. Reading then fails with this advice.
        rules | [rule] | Rules on the whole file.
        samples | samples | Sample hints under a record's name, "by field" or "by type".
        define | free | Fragments to include, by name.
      source:
        publisher | text | Who issued the document.
        document | text | Its title.
        edition | text | Its version or date.
      detect:
        content | text | A regular expression to find in the first 8 KB.
        name | text | A regular expression for the whole file name, ignoring case.
        fallbackFor | text | A layout to detect instead, unless its rules would skip part of the file.
      anySyntax:
        encoding | text | UTF-8 (default), or a single-byte encoding.
        lineEndings | [CRLF/LF/CR/none] | The line endings accepted. The first is written.
        finalLineEnding | flag | Whether a writer ends the last line too. Default: true.
                endOfLine | text | A character that ends each line in place of a line ending.
        charset | text | The named character set for text fields.
        zip | error/allowed | Whether the file may come in a zip.
        comments | [text] | Prefixes that begin a comment line.
      record:
        name | text | The record's name, such as detail.
        label | text | The name in messages.
        ref | text | The section of the specification.
        occurs | occurs | A number or a range, such as 0..1 or 1..*. Default: 1.
        order | count | Its rank. Neighbours of equal rank may come in any order.
        length | [count] | The total of the widths, or the number of cells.
        minLength | count | The shortest that the line may be.
        maxLength | limit | The longest that the line may be, or * for no limit.
        fields | [cell] | Fields, fixed text and fillers in file order.
        lines | [lineEntry] | The lines that carry the fields, where there are several.
        summary | flag | Whether this is a row of totals without fixed text.
        let | {text} | Expressions, by name.
        fillWhen | text | The condition on which a writer adds the record.
        rules | [rule] | Rules run after each occurrence.
        samples | hints | Sample hints, by field name.
      group:
        group | text | The group's name.
        judged | {text} | Gives each occurrence a verdict, identified by these fields.
        records | [member] | The group's members in file order.
        + record label occurs order rules
      headingRow:
        headings | text | The record whose labels head the columns.
        optional | flag | Whether a file may lack the row.
        match | position/name | How the receiver finds columns.
        spelling | exact/loose/any | How closely a heading must match its label.
        above | {text} | An unchecked row over the headings: text by column number.
        unread | [text] | Headings of known columns that are not part of the record.
      line:
        line | text | The line as text, with its fields in { }.
        where | {cell} | Further keys for the names in line.
        cells | [cell] | Instead of line: the cells. One must identify the line.
        optional | flag | Whether the line may be left out.
        mayBeEmpty | flag | Whether the line may appear with all its fields empty.
        then | [lineEntry] | Lines that follow this one and never appear without it.
        + record label length
      lineSet:
        anyOrder | [lineEntry] | Lines that may come in any order.
      anyField:
        name | text | The name in expressions, Java and JSON, such as birthDate.
        label | text | The publisher's name, for messages and headings.
        description | text | What the value means.
        type | type | A built-in type, or a name from types or a rule set.
        required | flag | Whether it must have a value. Default: only if computed.
        sensitive | flag | Whether the value is masked in messages.
        start | count | The column or cell number at which it must start.
        spaces | report/trim/keep | What to do with spaces around the value.
        check | [checkUse] | Checks on the value.
        rule | text | An id to report instead of the engine's field.* ids.
        aliases | {text} | Other spellings to accept, each with the usual one.
        absent | text | Text that means no value, and is written for none.
        prefix | text | Text that may precede the value, and is written.
        ignoredPrefix | text | Text that may precede the value, and is never written.
        lenient | flag | Whether an invalid value is a warning and reads as absent.
        headings | [text] | Other headings to accept for its column.
        omissible | flag | Whether a file with headings may lack the column.
        mayBeEmpty | flag | In XML, whether its element may be there without a value.
        computed | text | An expression. Reading checks the value; writing fills it in.
        default | text | The value to use if none is given.
        defaultFrom | text | An expression for a writer to fill in.
        readDefault | flag | Whether an empty field reads as its default.
        fillWhen | text | The condition on which a writer fills in the value.
        sample | sample | Values for sample data, or a hint.
        + record ref
      sizedField:
        width | count | Its width in a fixed-width line.
        align | left/right | The side to which the value is aligned.
        pad | text | What fills the width: a space, 0 or low-values. Default: a space, or 0 for a number.
      textField:
        length | count | The exact length of text.
        minLength | count | The minimum length of text.
        maxLength | count | The maximum length of text or a number.
        charset | text | The named character set of text.
        pattern | text | A pattern that the text must match.
        case | strict/warn/ignore | What to do with letters in the wrong case.
        verbatim | flag | Whether CSV text may hold any character, and keeps its spaces.
        restOfLine | flag | Whether the last field takes any further cells, or ends with its text.
      integerField:
        min | number | The minimum value.
        max | number | The maximum value.
        signed | flag | Whether the number may be negative.
        sign | leading/trailing/trailing-minus/overpunch/leading-overpunch/packed | The sign's form.
        digits | count | The minimum number of digits written.
        storage | text/packed/binary | How the value is held in a binary record.
        byteOrder | big/little | Which byte of a binary number comes first.
        + textField maxLength pattern
      decimalField:
        scale | count | The number of decimal places.
        minScale | count | The fewest decimal places written. Default: the scale.
        point | written/implied/comma | Whether the file has a decimal point, none, or a comma.
        + integerField
      temporalField:
        format | [text] | Formats such as yyyy-MM-dd. The first is written.
        oneForm | flag | Whether a file must keep to one of the formats.
        monthNames | [text] | The twelve names that MMM stands for. Default: the English ones.
        + integerField storage
        + textField pattern
      codedField:
        codes | codes | A code list or its name. For a boolean, the codes for true and false.
        + textField case
      field:
        field | text | In a line: the name of the record's field to place here.
        repeat | repeat | How often it occurs.
        + anyField
        + sizedField
        + textField
        + decimalField
        + temporalField
        + codedField
      parameter:
        + anyField name label description type default
        + codedField
        + decimalField min max signed scale
        + textField pattern length minLength maxLength
      fixedText:
        is | [text] | The text that must appear here. Of several, the first is written.
        identifies | flag | Whether the text distinguishes this line from others.
        tolerated | [text] | Spellings that give a repairable warning.
        case | strict/ignore | Whether letters in another case are accepted.
        severity | severity | The severity of other text. Default: error.
        + field label start width
      filler:
        filler | blank/any/binary | What this unused place may hold.
        + field label start width pad
      repeatedFields:
        fields | [cell] | The cells that repeat together.
        item | text | The name of one item, for rules. Default: the list's name in the singular.
        + field name label repeat sample
        + record let rules samples
      repeat:
        times | count | The exact number of occurrences.
        min | count | The fewest occurrences.
        max | limit | The most occurrences; in XML, * for no limit.
        count | text | An earlier field, of this line or an earlier record, that holds the number of occurrences.
        unused | blank/zeros | What fills the occurrences that are not used, where the line keeps room for all.
      choice:
        choose | text | The earlier field, of this line or an earlier record, whose value picks the case.
        cases | {[cell]} | The cells for each value, or for several values with commas between them.
        otherwise | [cell] | The cells where no case applies.
        width | text | The width of every case, or varies. Default: that of the widest.
        + field label
      split:
        split | text | The character between the cells inside this width.
        end | [text] | The text after the last of them. Of several, the first is written.
        + repeatedFields fields
        + field label start width
      hint:
        values | [text] | Values to choose from.
        pattern | text | A pattern to draw from.
        min | text | An expression for the minimum value.
        max | text | An expression for the maximum value.
        value | text | An expression for the value.
        when | text | The condition for an optional field to have a value.
        chance | number | How often an optional field has a value, from 0 to 1.
        same | flag | Whether all records share one value.
        items | [count] | For a list, the numbers of items to choose from.
      check:
        id | text | The id in reports. A check's default is its name.
        severity | severity | The severity of a failure. Default: error.
        message | text | The message for a failure.
        pattern | text | A pattern that the text must match.
        forbid | text | A pattern that no part of the text may match.
        require | text | An expression that must be true.
        when | text | The condition on which it applies.
      changedCheck:
        use | text | The named check to change.
        + check
      rule:
        unique | [text] | Instead of require: expressions that together may not repeat.
        owner | text | With unique: records that agree in this expression may share a key.
        within | text | With unique: the group in which keys are unique. Default: the file.
        each | [text] | Fields to apply the rule to in turn, as value.
        at | text | The field to report at.
        skip | flag | Whether a failure skips the rest of the record's group.
        + check id severity message when require
        + record ref
      amendment:
        fields | {fieldAmendment} | Further keys for fields, or new fields, by name.
        remove | [text] | The names of fields, and the ids of rules, to take out.
        namespace | text | In XML, another namespace for its element.
        + record label ref occurs let rules
        + group judged
      newField:
        after | text | The field that it follows.
        element | text | In XML, its element or attribute, which follows that field's.
        + field
      repeatAmendment:
        + amendment fields remove let rules
        + field name label repeat sample
      answer:
        layout | [text] | The layout of the file that was sent: an id, or a path that starts with a dot.
        record | text | Its record that gets an outcome.
        who | text | Words that name such a record, with expressions in braces.
        money | {text} | Its amounts, each an expression, to be added up by outcome.
        same | [sameUse] | Values that the reply has from the sent file.
        rows | [answerRow] | What the reply's records say.
        acceptsRest | text | The condition on which a record that is not mentioned is accepted.
      same:
        sent | text | An expression about the whole sent file.
        reply | text | An expression about the whole reply.
        label | text | Its name in a message.
        orLater | flag | For dates: whether the reply's may be later.
      answerRow:
        record | text | The reply's record.
        when | text | The condition on which it says this.
        match | [{text}] | Ways to find the sent record: its fields, (line) or (number), each with the row's value.
        unmatched | error/warning | What a row that matches no record is. A warning suits a reply that covers several files.
        outcome | accepted/rejected/changed/unanswered | What has become of that record; without match, of all.
        reason | text | The receiver's reason in words, with expressions in braces.
        corrected | {text} | The receiver's values for the sent record's fields. One that differs makes an accepted record changed.
      exceptCharset:
        except | text | All printable characters but these.
      ruleSet:
        name | text | The prefix of its checks' names.
        description | text | What it is for.
        + layout checks
      """;

  /** The tables by name. The rows of {@code shapes} are alternatives for a value, and not keys. */
  public static final Map<String, KeyTable> TABLES = KeyTable.parse(KEYS, Map.of());

  public static final KeyTable LAYOUT = table("layout");
  public static final KeyTable SOURCE = table("source");
  public static final KeyTable DETECT = table("detect");
  public static final KeyTable RECORD = table("record");
  public static final KeyTable GROUP = table("group");
  public static final KeyTable HEADING_ROW = table("headingRow");
  public static final KeyTable LINE = table("line");
  public static final KeyTable LINE_SET = table("lineSet");
  public static final KeyTable ANY_FIELD = table("anyField");
  public static final KeyTable SIZED_FIELD = table("sizedField");
  public static final KeyTable TEXT_FIELD = table("textField");
  public static final KeyTable INTEGER_FIELD = table("integerField");
  public static final KeyTable DECIMAL_FIELD = table("decimalField");
  public static final KeyTable TEMPORAL_FIELD = table("temporalField");
  public static final KeyTable CODED_FIELD = table("codedField");
  public static final KeyTable FIELD = table("field");
  public static final KeyTable PARAMETER = table("parameter");
  public static final KeyTable FIXED_TEXT = table("fixedText");
  public static final KeyTable FILLER = table("filler");
  public static final KeyTable REPEATED_FIELDS = table("repeatedFields");
  public static final KeyTable REPEAT = table("repeat");
  public static final KeyTable CHOICE = table("choice");
  public static final KeyTable SPLIT = table("split");
  public static final KeyTable ANSWER = table("answer");
  public static final KeyTable ANSWER_ROW = table("answerRow");
  public static final KeyTable SAME = table("same");
  public static final KeyTable HINT = table("hint");
  public static final KeyTable CHECK = table("check");
  public static final KeyTable CHANGED_CHECK = table("changedCheck");
  public static final KeyTable RULE = table("rule");
  public static final KeyTable AMENDMENT = table("amendment");
  public static final KeyTable EXCEPT_CHARSET = table("exceptCharset");
  public static final KeyTable RULE_SET = table("ruleSet");

  private Language() {}

  private static KeyTable table(String name) {
    return requireNonNull(TABLES.get(name));
  }
}
