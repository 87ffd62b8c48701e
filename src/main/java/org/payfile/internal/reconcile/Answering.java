package org.payfile.internal.reconcile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.payfile.Answer;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.FieldRef;
import org.payfile.internal.expr.Kind;
import org.payfile.internal.expr.Program;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.Source;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;

/**
 * What a reply's layout says of one kind of record in the layout that it answers, compiled for
 * both.
 */
final class Answering {
  /** In the place of a sent record's field: its line, and its number among the file's records. */
  static final String LINE = "(line)";

  static final String NUMBER = "(number)";

  private final Node node;
  final List<Rule> rules = new ArrayList<>();
  final List<Same> same = new ArrayList<>();
  final Map<String, Expr> money = new LinkedHashMap<>();

  /** The sent record's fields that a row may correct. */
  final Map<String, Value> correctable = new LinkedHashMap<>();

  /** The condition on which the records that the reply does not mention are accepted, or null. */
  @Nullable Expr acceptsRest;

  /** The id of the sent record. */
  int record;

  Phrase who = new Phrase();

  /** A value that the reply has from the sent file. */
  static final class Same {
    final String label;
    final Value reply;
    final boolean orLater;
    Value sent;

    Same(String label, Value reply, boolean orLater) {
      this.label = label;
      this.reply = reply;
      this.orLater = orLater;
      sent = reply;
    }
  }

  /**
   * One way to find the record that a row is about: values of the row, and what they must equal.
   */
  static final class Match {
    final List<String> names = new ArrayList<>();
    final List<Value> reply = new ArrayList<>();

    /** Empty for the record's line or number. */
    final List<Value> sent = new ArrayList<>();
  }

  /**
   * What one kind of row means.
   *
   * @param matches none if it is about the whole file
   * @param optional whether it may well concern another file
   * @param secret the corrected fields that are sensitive in the sent file
   */
  record Rule(
      int record,
      @Nullable Expr when,
      List<Match> matches,
      boolean optional,
      Answer.Outcome outcome,
      Phrase reason,
      Map<String, Value> corrected,
      Set<String> secret) {}

  Answering(Node node) {
    this.node = node;
    node.allow("an answer", Language.ANSWER);
  }

  private static RecordDef record(Program program, Node name) {
    if (program.nodes().get(name.text()) instanceof RecordDef record) {
      return record;
    }
    throw name.place().unknown("record", name.text(), program.nodes().keySet());
  }

  private static Node side(Node same, String key) {
    return same.isText() ? same : same.get(key);
  }

  void compileReply(LayoutDef layout, Program program) {
    for (Node each : node.items("same")) {
      if (!each.isText()) {
        each.allow("a value that is the same", Language.SAME);
      }
      Value value = Value.of(program, layout.file(), side(each, "reply").source());
      String label =
          value.expr() instanceof FieldRef field
              ? field.codec.def.label()
              : side(each, "sent").text();
      boolean orLater = !each.isText() && each.flag("orLater", false);
      each.refuseIf(orLater && value.expr().kind != Kind.DATE, "orLater applies only to dates");
      same.add(new Same(each.isText() ? label : each.text("label", label), value, orLater));
    }
    for (Node row : node.get("rows").items()) {
      row.allow("a row of an answer", Language.ANSWER_ROW);
      RecordDef owner = record(program, row.get("record"));
      List<Match> matches = new ArrayList<>();
      for (Node way : row.items("match")) {
        Match match = new Match();
        way.refuseIf(
            way.entries().isEmpty(),
            "match needs at least one value; leave it out for a row about the whole file");
        way.values()
            .forEach(
                (name, value) -> {
                  match.names.add(name);
                  match.reply.add(Value.of(program, owner, value.source()));
                });
        matches.add(match);
      }
      Map<String, Value> corrected = new LinkedHashMap<>();
      row.section("corrected")
          .forEach((name, value) -> corrected.put(name, Value.of(program, owner, value.source())));
      row.get("outcome").oneOf(Language.ANSWER_ROW.choices("outcome"));
      rules.add(
          new Rule(
              owner.id(),
              row.has("when")
                  ? program.compiler(owner).compile(row.get("when").source(), Kind.BOOLEAN)
                  : null,
              matches,
              row.isSecond("unmatched", "error", "warning"),
              row.choice("outcome", Answer.Outcome.REJECTED),
              new Phrase(row, "reason", program, owner),
              corrected,
              new HashSet<>()));
    }
    acceptsRest =
        node.has("acceptsRest")
            ? program
                .compiler(layout.file())
                .compile(node.get("acceptsRest").source(), Kind.BOOLEAN)
            : null;
  }

  void compileSent(LayoutDef layout, Program program) {
    RecordDef owner = record(program, node.get("record"));
    record = owner.id();
    who = new Phrase(node, "who", program, owner);
    node.section("money")
        .forEach(
            (name, value) ->
                money.put(name, program.compiler(owner).compile(value.source(), Kind.NUMBER)));
    for (int i = 0; i < same.size(); i++) {
      same.get(i).sent =
          alike(
              Value.of(program, layout.file(), side(node.items("same").get(i), "sent").source()),
              same.get(i).reply,
              node.items("same").get(i));
    }
    for (int i = 0; i < rules.size(); i++) {
      Node row = node.items("rows").get(i);
      for (Match match : rules.get(i).matches) {
        for (int part = 0; part < match.names.size(); part++) {
          String name = match.names.get(part);
          boolean place = name.equals(LINE) || name.equals(NUMBER);
          row.refuseIf(
              place && (match.names.size() > 1 || match.reply.get(part).expr().kind != Kind.NUMBER),
              "match",
              name + " must be matched on its own, with a number");
          if (!place) {
            Value sent = Value.of(program, owner, new Source(name, row.get("match").place()));
            match.sent.add(alike(sent, match.reply.get(part), row.get("match")));
          }
        }
      }
      for (String name : rules.get(i).corrected.keySet()) {
        FieldDef field = owner.find(name);
        if (field == null) {
          throw row.get("corrected").error("%s", owner.noField(name));
        }
        Node at = row.get("corrected");
        Value sent = Value.of(program, owner, new Source(name, at.place()));
        correctable.put(name, alike(sent, requireNonNull(rules.get(i).corrected.get(name)), at));
        if (field.sensitive()) {
          rules.get(i).secret.add(name);
        }
      }
    }
  }

  /**
   * Refuses two values that could never be equal. A date is equal to its ISO text, but the text of
   * a number has many forms.
   */
  private static Value alike(Value sent, Value reply, Node at) {
    Set<Kind> kinds = EnumSet.of(sent.expr().kind, reply.expr().kind);
    at.refuseIf(
        kinds.size() > 1 && !kinds.equals(EnumSet.of(Kind.DATE, Kind.TEXT)),
        "cannot compare "
            + sent.expr().kind
            + " of the sent file with "
            + reply.expr().kind
            + " of the reply; convert one with text() or number()");
    return sent;
  }
}
