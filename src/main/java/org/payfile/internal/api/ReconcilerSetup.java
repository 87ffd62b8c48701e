package org.payfile.internal.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.Answer;
import org.payfile.DetectionException;
import org.payfile.Layout;
import org.payfile.Reconciler;
import org.payfile.Reconciliation;
import org.payfile.internal.container.FileNames;
import org.payfile.internal.convert.GivenValues;
import org.payfile.internal.load.Catalog;
import org.payfile.internal.model.About;
import org.payfile.internal.model.Signature;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.reconcile.ReconcileRun;
import org.payfile.internal.reconcile.ReplyLayout;
import org.payfile.internal.yaml.Node;

/** Sets up a reconciliation. */
public record ReconcilerSetup(
    CompiledLayout layout,
    Path sent,
    List<Map.Entry<ReplyLayout, Path>> replies,
    @Nullable Path resend,
    Map<String, String> values,
    boolean unmasked)
    implements Reconciler {
  public static Reconciler of(Layout layout, Path sent) {
    return new ReconcilerSetup((CompiledLayout) layout, sent, List.of(), null, Map.of(), false);
  }

  /** Compiles what a layout says of each one that it answers, and that can be found by its id. */
  public static void lint(Layout given) {
    CompiledLayout reply = (CompiledLayout) given;
    for (Node answer : reply.answers) {
      for (Node id : answer.get("layout").items()) {
        CompiledLayout sent = id.text().equals(reply.id()) ? reply : reply.named(id);
        new ReplyLayout(reply.plan.def, reply.settings, List.of(answer)).lint(sent.plan.def);
      }
    }
  }

  /** Returns what a layout says of the sent file's, or of one of its family. */
  private List<Node> answers(CompiledLayout reply) {
    About own = layout.plan.def.about();
    return reply.answers.stream()
        .filter(
            answer ->
                answer.get("layout").items().stream()
                    .anyMatch(
                        id ->
                            id.text().equals(own.id())
                                || reply.named(id).plan.def.about().family().equals(own.family())))
        .toList();
  }

  @Override
  public Reconciler withReply(Path reply) throws IOException {
    List<String> ids =
        Catalog.withKey("answers").stream()
            .filter(id -> !answers(CompiledLayout.builtIn(id)).isEmpty())
            .toList();
    if (ids.isEmpty()) {
      String advice =
          layout.answers.isEmpty()
              ? ""
              : ", which is itself a reply; give the file that was sent first";
      throw new DetectionException("No known layout answers " + layout.id() + advice, ids);
    }
    Settings settings = layout.settings;
    CompiledLayout found =
        CompiledLayout.builtIn(Detector.among(ids, reply, settings.limits(), layout.id()));
    if (repeatsSent(found, reply)) {
      throw new DetectionException(
          "The file is the same as the one that was sent; if it really is the reply, name its"
              + " layout",
          List.of(found.id()));
    }
    return withReply(found.withLimits(settings.limits()).withClock(settings.clock()), reply);
  }

  /**
   * Returns whether a reply is a copy of the sent file, and lacks the name that would excuse that.
   */
  private boolean repeatsSent(CompiledLayout found, Path reply) throws IOException {
    Signature signature = found.plan.def.about().signature();
    return Files.isRegularFile(sent)
        && Files.isRegularFile(reply)
        && (signature == null || !signature.fitsName(FileNames.nameOf(reply)))
        && Files.mismatch(sent, reply) < 0;
  }

  @Override
  public List<String> amounts() {
    return replies.stream()
        .flatMap(reply -> reply.getKey().answers().stream())
        .flatMap(answer -> answer.section("money").keySet().stream())
        .distinct()
        .toList();
  }

  @Override
  public Reconciler withReply(Layout given, Path reply) {
    CompiledLayout other = (CompiledLayout) given;
    List<Node> answers = answers(other);
    if (answers.isEmpty()) {
      throw new IllegalArgumentException(given.id() + " does not answer " + layout.id());
    }
    List<Map.Entry<ReplyLayout, Path>> more = new ArrayList<>(replies);
    more.add(Map.entry(new ReplyLayout(other.plan.def, other.settings, answers), reply));
    return new ReconcilerSetup(layout, sent, List.copyOf(more), resend, values, unmasked);
  }

  @Override
  public Reconciler withResend(Path output) {
    return new ReconcilerSetup(layout, sent, replies, output, values, unmasked);
  }

  @Override
  public Reconciler withValue(String name, String value) {
    Map<String, String> more = new HashMap<>(values);
    more.put(name, value);
    // An unknown name is refused now, not after the report.
    GivenValues.check(layout.plan, more);
    return new ReconcilerSetup(layout, sent, replies, resend, Map.copyOf(more), unmasked);
  }

  @Override
  public Reconciler withUnmasked(boolean on) {
    return new ReconcilerSetup(layout, sent, replies, resend, values, on);
  }

  @Override
  public Reconciliation reconcile(Consumer<? super Answer> answers) throws IOException {
    if (replies.isEmpty()) {
      throw new IllegalStateException("There is nothing to reconcile without a reply");
    }
    for (Path input :
        Stream.concat(Stream.of(sent), replies.stream().map(Map.Entry::getValue)).toList()) {
      if (resend != null && FileNames.replaces(resend, input)) {
        throw new IllegalArgumentException(
            "The rejected records would replace " + input + "; choose another name for them");
      }
    }
    try (ReconcileRun run =
        new ReconcileRun(
            BuiltIns.LIBRARY, layout.plan.def, layout.settings, sent, replies, unmasked)) {
      return new Reconciliation(
          run.run(answers),
          run.replies(),
          run.skipped(),
          resend == null ? Optional.empty() : run.resend(resend, values));
    }
  }
}
