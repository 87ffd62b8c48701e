package org.payfile.internal.syntax.xml;

import static java.util.Objects.requireNonNull;

import java.io.OutputStream;
import java.security.MessageDigest;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Printer;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.Syntax;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.Reporter;

/** Groups and records as elements inside each other. */
final class TreeSyntax implements Syntax {
  final TreeSettings settings;
  private final SyntaxDef def;

  /** The tree of each record, by its line. */
  private final IdentityHashMap<LineDef, Particle> trees = new IdentityHashMap<>();

  /** The record that holds the digest, or null, and the digest's length in Base64. */
  private @Nullable Particle sealed;

  private final int digestLength;

  TreeSyntax(LayoutDef layout, TreeSettings settings) {
    MessageDigest digest = settings.newDigest();
    digestLength = digest == null ? 0 : (digest.getDigestLength() + 2) / 3 * 4;
    def = layout.syntax();
    this.settings = settings;
    Map<Integer, LineDef> lines =
        layout.records().stream()
            .collect(Collectors.toMap(RecordDef::id, record -> record.lines().get(0)));
    settings
        .root()
        .all()
        .forEach(
            part -> {
              if (part.form != null && part.list < 0) {
                trees.put(requireNonNull(lines.get(part.form.id())), part);
                sealed = part.all().anyMatch(each -> each.holdsDigest) ? part : sealed;
              }
            });
  }

  Particle tree(Shape shape) {
    return requireNonNull(trees.get(shape.def));
  }

  @Override
  public SyntaxDef def() {
    return def;
  }

  @Override
  public Tokenizer open(Input input, Reporter reporter) {
    return new TreeTokenizer(input, settings, reporter);
  }

  @Override
  public Printer printer(OutputStream out, LineEnding ending) {
    return new TreePrinter(this, new TagOutput(out, settings.newDigest()));
  }

  @Override
  public Printer dryPrinter() {
    return new Printer() {
      @Override
      public @Nullable String objection(Line line, Shape shape) {
        return TreeObjections.of(tree(shape), line);
      }

      @Override
      public void print(Line line, Shape shape) {}

      @Override
      public long end() {
        return 0;
      }
    };
  }

  /** Counts the values of a record with those of all its items. */
  @Override
  public int size(Line line, Shape shape) {
    return (int) Math.min(Integer.MAX_VALUE, new TreeSize(line).bytes);
  }

  @Override
  public @Nullable Fault oversize(Line line, Shape shape, Limits limits) {
    Particle record = tree(shape);
    return new TreeSize(line)
        .with(record == sealed ? digestLength : 0)
        .refusal(record, line, limits);
  }
}
