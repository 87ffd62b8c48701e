package org.payfile.internal.reconcile;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.payfile.Answer;
import org.payfile.InvalidDataException;
import org.payfile.Reconciliation;
import org.payfile.Report;
import org.payfile.internal.container.Library;
import org.payfile.internal.convert.TableSource;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Privacy;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Sorter;
import org.payfile.internal.text.Wire;
import org.payfile.internal.text.Words;

/** One sent file on its way to being matched with its replies. Belongs to one thread. */
public final class ReconcileRun implements Closeable {
  private final Library library;
  private final TableSource sent;
  private final Pass sentPass;
  private final boolean unmasked;
  private final List<Reply> replies = new ArrayList<>();
  private final List<Answering> answers = new ArrayList<>();
  private final Join join = new Join();
  private final Wire wire = new Wire();

  /** Each sent record, followed by what the replies say of it. */
  private final Sorter records = new Sorter();

  /** The ways to match that some row has used, by what they ask of the sent record. */
  private final Map<List<Object>, Way> ways = new LinkedHashMap<>();

  private final Verdict whole = new Verdict();
  private final BitSet rejected = new BitSet();

  /** Whether a row may be about any record, because it has been lost or matches none. */
  private boolean doubt;

  private record Way(int number, int record, Answering.Match match) {}

  private static final class Reply {
    final Path path;
    final List<Answering> answers = new ArrayList<>();
    final Pass pass;
    @Nullable Frame frame;

    Reply(Library library, ReplyLayout layout, Path path) {
      this.path = path;
      pass = new Pass(library, layout.compile(answers), layout.settings());
    }
  }

  public ReconcileRun(
      Library library,
      LayoutDef layout,
      Settings settings,
      Path file,
      List<Map.Entry<ReplyLayout, Path>> given,
      boolean unmasked)
      throws IOException {
    this.library = library;
    this.unmasked = unmasked;
    given.forEach(each -> replies.add(new Reply(library, each.getKey(), each.getValue())));
    replies.forEach(reply -> answers.addAll(reply.answers));
    sentPass = new Pass(library, ReplyLayout.compileSent(layout, answers), settings);
    sent = TableSource.of(library, file);
  }

  /** Passes on each record's answer, and returns the tallies. */
  public Map<Answer.Outcome, Reconciliation.Tally> run(Consumer<? super Answer> listener)
      throws IOException {
    for (Reply reply : replies) {
      try (TableSource file = TableSource.of(library, reply.path)) {
        reply.frame =
            reply.pass.read(
                file, (input, record, number, good) -> addRow(reply, input.frame(), record, good));
      }
      doubt |=
          !reply.pass.log().blocking().isEmpty() || reply.pass.log().unread() == Unread.RECORDS;
    }
    Frame frame =
        sentPass.read(
            sent, (input, record, number, good) -> addSent(input.frame(), record, number));
    replies.forEach(reply -> refuseOther(reply, frame));
    join.run(new Matches());
    Tallies tallies = new Tallies(answers);
    Sorter.Cursor entries = records.sorted();
    for (Sorter.Entry entry = entries.next(); entry != null; ) {
      long number = new Wire.Reader(entry.key()).number();
      Wire.Reader summary = new Wire.Reader(entry.value());
      Verdict verdict = new Verdict();
      for (entry = entries.next();
          entry != null && new Wire.Reader(entry.key()).number() == number;
          entry = entries.next()) {
        verdict.add(Verdict.read(new Wire.Reader(entry.value())));
      }
      Answer answer = answer(summary, verdict);
      rejected.set(Math.toIntExact(number), answer.outcome() == Answer.Outcome.REJECTED);
      tallies.add(answer);
      listener.accept(answer);
    }
    return tallies.all();
  }

  private void addRow(Reply reply, Frame frame, RecordPlan record, boolean good)
      throws IOException {
    long line = frame.rows[record.id].firstLine;
    for (Answering answering : good ? reply.answers : List.<Answering>of()) {
      for (Answering.Rule rule : answering.rules) {
        if (rule.record() != record.id
            || (rule.when() != null && rule.when().test(frame) != Expr.TRUE)) {
          continue;
        }
        if (rule.matches().isEmpty()) {
          whole.add(verdict(reply, rule, frame));
          continue;
        }
        join.addRow(replies.indexOf(reply), line, verdict(reply, rule, frame));
        for (Answering.Match match : rule.matches()) {
          List<String> key = match.reply.stream().map(value -> value.text(frame)).toList();
          if (!key.contains("")) {
            Way way =
                ways.computeIfAbsent(
                    List.of(answering.record, match.names),
                    any -> new Way(ways.size(), answering.record, match));
            join.addKey(way.number, key, rule.matches().indexOf(match));
          }
        }
      }
    }
  }

  private Verdict verdict(Reply reply, Answering.Rule rule, Frame frame) {
    Verdict verdict = new Verdict();
    verdict.mentioned = true;
    verdict.outcome = rule.outcome();
    // The receiver's words may quote any value of the record, sensitive or not.
    verdict.addReason(
        rule.reason()
            .render(
                frame,
                (text, sensitive) ->
                    unmasked
                        ? text
                        : screened(
                            reply.pass.log(),
                            screened(
                                sentPass.log(), sensitive ? Privacy.maskValues(text) : text))));
    rule.corrected()
        .forEach(
            (name, value) -> {
              Object typed = value.expr().value(frame);
              String text = typed == null ? "" : Words.visible(Words.plain(typed));
              if (!text.isEmpty()) {
                verdict.corrected.put(
                    name,
                    !unmasked && (value.sensitive() || rule.secret().contains(name))
                        ? Words.mask(text)
                        : text);
              }
            });
    return verdict;
  }

  private static String screened(ProblemLog log, String text) {
    return log.privacy.message(Quoted.own(text));
  }

  private void addSent(Frame frame, RecordPlan record, long number) throws IOException {
    long line = frame.rows[record.id].firstLine;
    List<Answering> own = answers.stream().filter(each -> each.record == record.id).toList();
    for (Way way : ways.values()) {
      Answering.Match match = way.match;
      if (match.sent.get(0) == null && (way.record == record.id || own.isEmpty())) {
        long place = match.names.get(0).equals(Answering.LINE) ? line : number;
        join.addSent(way.number, List.of(Long.toString(place)), own.isEmpty() ? 0 : number, line);
      } else if (way.record == record.id) {
        join.addSent(
            way.number,
            match.sent.stream().map(value -> requireNonNull(value).text(frame)).toList(),
            number,
            line);
      }
    }
    if (own.isEmpty()) {
      return;
    }
    Map<String, @Nullable Object> money = new LinkedHashMap<>();
    own.forEach(
        each ->
            each.money.forEach(
                (name, expr) ->
                    money.putIfAbsent(
                        name,
                        expr.state(frame) == Row.INVALID
                            ? Wire.FAULTY
                            : Objects.requireNonNullElse(expr.value(frame), BigDecimal.ZERO))));
    // The cells of a faulty record may have moved, so any of them could hold a sensitive value.
    String who =
        own.get(0)
            .who
            .render(
                frame,
                (text, sensitive) ->
                    unmasked
                        ? text
                        : sensitive ? Words.mask(text) : sentPass.log().privacy.elsewhere(text));
    records.add(
        wire.number(number).number(0).take(),
        wire.number(record.id).number(line).text(who).value(money).take());
  }

  private void refuseOther(Reply reply, Frame sentFrame) {
    Set<String> differences = new LinkedHashSet<>();
    for (Answering.Same same :
        reply.answers.stream().flatMap(each -> each.same.stream()).toList()) {
      String theirs = same.reply.text(requireNonNull(reply.frame));
      String ours = same.sent.text(sentFrame);
      boolean secret = same.reply.sensitive() || same.sent.sensitive();
      if (!theirs.isEmpty() && !ours.isEmpty() && !theirs.equals(ours)) {
        differences.add(
            Words.format(
                "%s is %s here and %s in the sent file",
                same.label, Quoted.show(theirs, secret, false), Quoted.show(ours, secret, false)));
      }
    }
    if (!differences.isEmpty()) {
      ProblemLog log =
          new ProblemLog(reply.pass.plan().def, reply.pass.settings().limits(), problem -> {});
      log.report(
          EngineRule.RECONCILE_OTHER_FILE,
          1,
          1,
          Words.format(
              "%s answers another submission: %s",
              Words.visible(String.valueOf(reply.path.getFileName())),
              Words.list(differences, "and")));
      throw new InvalidDataException(log.blocking());
    }
  }

  private final class Matches implements Join.Listener {
    @Override
    public void matched(long record, Verdict verdict) throws IOException {
      if (record == 0) {
        whole.add(verdict);
      } else {
        records.add(wire.number(record).number(1).take(), verdict.write(wire).take());
      }
    }

    @Override
    public void unmatched(int reply, long line, List<Long> candidates, Verdict verdict) {
      doubt |= verdict.outcome != Answer.Outcome.ACCEPTED;
      String says =
          "This row ("
              + verdict.outcome
              + (verdict.reasons.isEmpty() ? "" : ": " + String.join("; ", verdict.reasons))
              + ")";
      ProblemLog log = replies.get(reply).pass.log();
      if (candidates.isEmpty()) {
        log.report(
            EngineRule.RECONCILE_UNMATCHED,
            line,
            1,
            says + " matches no record of the sent file; it may concern another file");
      } else {
        log.report(
            EngineRule.RECONCILE_AMBIGUOUS,
            line,
            1,
            Words.format(
                "%s matches several records of the sent file, such as those on lines %s and %s;"
                    + " find out which is meant",
                says, candidates.get(0), candidates.get(1)));
      }
    }
  }

  private Answer answer(Wire.Reader summary, Verdict verdict) {
    RecordPlan record = sentPass.plan().record(summary.count());
    verdict.add(whole);
    if (!verdict.mentioned && acceptsRest(record)) {
      verdict.outcome = doubt ? Answer.Outcome.UNANSWERED : Answer.Outcome.ACCEPTED;
      verdict.addReason(
          doubt ? "No reply mentions it, but one has a row that could not be read or matched" : "");
    }
    long line = summary.number();
    String who = summary.text();
    Map<String, BigDecimal> money = new LinkedHashMap<>();
    ((Map<?, ?>) requireNonNull(summary.value()))
        .forEach(
            (name, amount) -> {
              if (amount instanceof BigDecimal known) {
                money.put(String.valueOf(name), known);
              }
            });
    return new Answer(
        line,
        record.def.name(),
        who,
        verdict.outcome,
        verdict.allReasons(),
        Collections.unmodifiableMap(verdict.corrected),
        Collections.unmodifiableMap(money));
  }

  private boolean acceptsRest(RecordPlan record) {
    for (Reply reply : replies) {
      for (Answering each : reply.answers) {
        if (each.record == record.id
            && each.acceptsRest != null
            && each.acceptsRest.test(requireNonNull(reply.frame)) == Expr.TRUE) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns each reply with its problems. */
  public List<Reconciliation.Reply> replies() {
    return replies.stream()
        .map(
            reply ->
                new Reconciliation.Reply(
                    reply.path, reply.pass.plan().def.about().id(), reply.pass.log().report()))
        .toList();
  }

  /**
   * Writes the rejected records as a new file, and returns its problems; or nothing if no record is
   * rejected.
   */
  public Optional<Report> resend(Path output, Map<String, String> values) throws IOException {
    Set<Integer> answered = answers.stream().map(each -> each.record).collect(Collectors.toSet());
    return rejected.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Resender(library, sentPass.plan(), sentPass.settings(), answered, rejected)
                .write(sent, output, values));
  }

  @Override
  public void close() throws IOException {
    try (sent;
        join) {
      records.close();
    }
  }
}
