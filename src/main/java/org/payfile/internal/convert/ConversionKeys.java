package org.payfile.internal.convert;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.payfile.internal.model.About;
import org.payfile.internal.yaml.KeyTable;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;

/** The keys of a conversion. */
public final class ConversionKeys {
  /** The tables by name, in the notation of {@link KeyTable#parse}. */
  public static final Map<String, KeyTable> TABLES =
      KeyTable.parse(
          """
          shapes:
            value | text, option |
          conversion:
            id | text | The conversion's name. Default: its path.
            from | text | The layout that is read: an id, a path that starts with a dot, or table.
            to | text | The layout that is written.
            columns | [field] | With from: table, its columns, as the fields of a record named row.
            outputs | [text] | Expressions; records that differ in them go into different files.
            records | {[recordMapping]} | How each record of the target is made.
            unused | [text] | The fields, lists and records of the source that are not needed.
            dropped | [text] | Those that are left out with a warning where they have a value.
            balance | [total] | Totals that must be the same in the source and in the outputs.
            + layout title assumptions define let codes types parameters
          recordMapping:
            from | text | The record or list that it is made from, or first(record) to make just one.
            when | text | The condition on which it is made.
            merge | [text] | Expressions; those that agree in them are merged into one.
            fields | {[value]} | Where each field comes from. One of the same name and type needs no line.
            combine | {text} | What merging does with a field: same, only, sum, first, last, min or max.
            afterwards | {[value]} | Values for fields that are still empty, from the record's other fields.
            ask | [text] | Fields that the user must give, though the target does not always need them.
            fit | [text] | Fields whose value may be changed to fit their place, with a warning.
            again | flag | Whether it is written again wherever the target needs another.
            rules | [rule] | Checks on the source, for what the target cannot hold.
            otherwise | [rule] | Checks on the records of the source that do not meet the condition.
          option:
            of | text | An expression.
            is | text | A fixed value.
            when | text | The condition on which this is the value.
            codes | {text} | The target's value for each of the source's; empty for none.
            ask | flag | Whether the user must give the value, where the condition holds.
            fallback | flag | Whether it gives way to a value from another of the merged records.
          total:
            label | text | Its name in the summary.
            from | text | An expression about the whole source.
            to | text | An expression about one whole output.
          """,
          Language.TABLES);

  static final KeyTable CONVERSION = requireNonNull(TABLES.get("conversion"));
  static final KeyTable MAPPING = requireNonNull(TABLES.get("recordMapping"));
  static final KeyTable VALUE = requireNonNull(TABLES.get("option"));
  static final KeyTable TOTAL = requireNonNull(TABLES.get("total"));
  static final KeyTable RULE =
      Language.RULE.only("id", "when", "require", "at", "message", "severity", "ref");

  /** What {@code from} says for a user's table, and the name of the record that its rows are. */
  public static final String TABLE = "table";

  static final String ROW = "row";

  private ConversionKeys() {}

  /** Returns the layout of the table that a conversion reads, in the target's currency. */
  public static Node tableLayout(Node conversion, About target) {
    Node blank = Node.empty(conversion.place());
    Node money = blank.with("type", "decimal").with("scale", 2).with("signed", true);
    Node layout =
        blank
            .with("id", TABLE)
            .with("syntax", blank.with("kind", "csv"))
            .with("types", conversion.child("types").over(money.under("money")))
            .with("codes", conversion.child("codes"))
            .with(
                "records",
                List.of(
                    blank
                        .with("name", ROW)
                        .with("occurs", "1..*")
                        .with("fields", conversion.get("columns"))));
    return target.currency() == null
        ? layout
        : layout.with("currency", target.currency().getCurrencyCode());
  }
}
