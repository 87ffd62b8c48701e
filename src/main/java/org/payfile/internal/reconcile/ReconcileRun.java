package org.payfile.internal.reconcile;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.payfile.Answer;
import org.payfile.Answer.Outcome;
import org.payfile.Reconciliation;
import org.payfile.Report;
import org.payfile.internal.container.Library;
import org.payfile.internal.convert.TableSource;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.read.RecordInput;
import org.payfile.internal.text.Sorter;
import org.payfile.internal.text.Wire;

/** One sent file on its way to being matched with its replies. Belongs to one thread. */
public final class ReconcileRun implements Closeable {
  private static final Statement ACCEPTED = new Statement(Outcome.ACCEPTED, "", List.of());
  private static final Statement IN_DOUBT =
      new Statement(
          Outcome.UNANSWERED,
          "No reply mentions it, but one has a row that could not be read or matched",
          List.of());

  private final TableSource sent;
  private final Pass sentPass;
  private final Plan plan;
  private final Masking masking;
  private final List<ReplyFile> replies = new ArrayList<>();
  private final List<Answering> answers = new ArrayList<>();

  /** The kinds of sent record that get outcomes, by their ids. */
  private final Map<Integer, SentKind> kinds = new HashMap<>();

  /** The lines of the sent file that are not records. */
  private final ProblemLog skipped;

  private final Join join = new Join();
  private final Wire wire = new Wire();

  /** Each sent record, followed by what the replies say of it. */
  private final Sorter records = new Sorter();

  /** The ways to match that some row has used, by what they ask of the sent record. */
  private final Map<List<Object>, Way> ways = new LinkedHashMap<>();

  private final Verdict whole = new Verdict();
  private final BitSet rejected = new BitSet();

  /** Whether a rejection may be about any record, because it has been lost or matches none. */
  private boolean doubt;

  private record Way(int number, int record, Answering.Match match) {}

  public ReconcileRun(
      Library library,
      LayoutDef layout,
      Settings settings,
      Path file,
      List<Map.Entry<ReplyLayout, Path>> given,
      boolean unmasked)
      throws IOException {
    given.forEach(each -> replies.add(new ReplyFile(library, each.getKey(), each.getValue())));
    replies.forEach(reply -> answers.addAll(reply.answers));
    plan = ReplyLayout.compileSent(layout, answers);
    sentPass = new Pass(library, plan, settings);
    masking = new Masking(sentPass.log().privacy, unmasked);
    answers.stream()
        .collect(Collectors.groupingBy(each -> each.record))
        .forEach((id, own) -> kinds.put(id, new SentKind(plan.record(id), own, masking)));
    skipped = new ProblemLog(layout, settings.limits(), problem -> {});
    sent = TableSource.of(library, file);
  }

  /** Passes on each record's answer, and returns the tallies. */
  public Map<Outcome, Reconciliation.Tally> run(Consumer<? super Answer> listener)
      throws IOException {
    for (int i = 0; i < replies.size(); i++) {
      int index = i;
      replies.get(i).read((answering, rule, frame) -> addRow(index, answering, rule, frame));
      doubt |= replies.get(i).isDamaged();
    }
    Frame end = sentPass.read(sent, new SentLines());
    replies.forEach(reply -> reply.refuseOther(end));
    join.run(new Matches());
    Set<String> acceptedBySilence =
        kinds.keySet().stream()
            .filter(id -> replies.stream().anyMatch(reply -> reply.acceptsRest(id)))
            .map(id -> plan.record(id).def.name())
            .collect(Collectors.toSet());
    Tallies tallies = new Tallies(answers);
    Sorter.Cursor entries = records.sorted();
    for (Sorter.Entry entry = entries.next(); entry != null; ) {
      long number = new Wire.Reader(entry.key()).number();
      SentRecord record = SentRecord.read(new Wire.Reader(entry.value()));
      Verdict verdict = new Verdict();
      for (entry = entries.next();
          entry != null && new Wire.Reader(entry.key()).number() == number;
          entry = entries.next()) {
        verdict.add(Statement.read(new Wire.Reader(entry.value())));
      }
      verdict.add(whole);
      if (verdict.isSilent() && acceptedBySilence.contains(record.kind())) {
        verdict.add(doubt ? IN_DOUBT : ACCEPTED);
      }
      Answer answer = verdict.answer(record);
      rejected.set(Math.toIntExact(number), answer.outcome() == Outcome.REJECTED);
      tallies.add(answer.outcome(), record);
      listener.accept(answer);
    }
    return tallies.all();
  }

  private void addRow(int reply, Answering answering, Answering.Rule rule, Frame frame)
      throws IOException {
    Statement statement = replies.get(reply).statement(rule, frame, masking);
    if (rule.matches().isEmpty()) {
      whole.add(statement);
      return;
    }
    long line = frame.rows[rule.record()].firstLine;
    String kind = frame.rows[rule.record()].recordName();
    join.addRow(new Join.ReplyRow(reply, line, kind, rule.optional(), statement));
    for (int rank = 0; rank < rule.matches().size(); rank++) {
      Answering.Match match = rule.matches().get(rank);
      List<String> key = texts(match.reply, frame);
      if (identifies(key)) {
        Way way =
            ways.computeIfAbsent(
                List.of(answering.record, match.names),
                any -> new Way(ways.size(), answering.record, match));
        join.addKey(way.number, key, rank);
      }
    }
  }

  private static List<String> texts(List<Value> values, Frame frame) {
    List<String> texts = new ArrayList<>(values.size());
    values.forEach(value -> texts.add(value.text(frame)));
    return texts;
  }

  private static boolean identifies(List<String> key) {
    return !key.stream().allMatch(String::isEmpty);
  }

  private final class SentLines implements Pass.Listener {
    @Override
    public void accept(RecordInput input, RecordPlan record, long number, boolean good)
        throws IOException {
      Frame frame = input.frame();
      long line = frame.rows[record.id].firstLine;
      SentKind kind = kinds.get(record.id);
      boolean standsForFile = kind == null && !plan.program.repeatsIn(record.def, plan.def.file());
      for (Way way : ways.values()) {
        boolean byPlace = way.match.sent.isEmpty();
        if (byPlace && (way.record == record.id || standsForFile)) {
          long place = way.match.names.get(0).equals(Answering.LINE) ? line : number;
          join.addSent(way.number, List.of(Long.toString(place)), standsForFile ? 0 : number, line);
        } else if (way.record == record.id) {
          join.addSent(way.number, texts(way.match.sent, frame), number, line);
        }
      }
      if (kind != null) {
        records.add(
            wire.number(number).number(0).take(), kind.take(frame, good).write(wire).take());
      }
    }

    @Override
    public void skip(long line) {
      skipped.report(
          EngineRule.RECONCILE_SKIPPED,
          line,
          1,
          "This line cannot be read as a record in its place, so it has no outcome and is in no"
              + " total; validate the file to see why");
    }
  }

  private final class Matches implements Join.Listener {
    @Override
    public void matched(long record, Statement statement) throws IOException {
      if (record == 0) {
        whole.add(statement);
      } else {
        records.add(wire.number(record).number(1).take(), statement.write(wire).take());
      }
    }

    @Override
    public void unmatched(Join.ReplyRow row, List<Long> candidates) {
      Outcome outcome = row.statement().outcome();
      boolean expected = row.optional() && candidates.isEmpty();
      doubt |= !expected && (outcome == Outcome.REJECTED || outcome == Outcome.UNANSWERED);
      replies.get(row.reply()).reportUnmatched(row, candidates);
    }
  }

  /** Returns a problem for each line of the sent file that is not a record. */
  public Report skipped() {
    return skipped.report();
  }

  /** Returns each reply with its problems. */
  public List<Reconciliation.Reply> replies() {
    return replies.stream().map(ReplyFile::result).toList();
  }

  /**
   * Writes the rejected records as a new file, and returns its problems; or nothing if no record is
   * rejected.
   */
  public Optional<Report> resend(Path output, Map<String, String> values) throws IOException {
    return rejected.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Resender(sentPass.library(), plan, sentPass.settings(), kinds.keySet(), rejected)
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
