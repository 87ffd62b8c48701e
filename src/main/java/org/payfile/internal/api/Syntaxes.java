package org.payfile.internal.api;

import java.util.List;
import org.payfile.internal.beanio.Mapping;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.TableRows;
import org.payfile.internal.load.LayoutLoader;
import org.payfile.internal.load.SyntaxLoader;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.syntax.csv.CsvLoader;
import org.payfile.internal.syntax.csv.CsvRows;
import org.payfile.internal.syntax.fixed.FixedLoader;
import org.payfile.internal.syntax.segment.SegmentLoader;
import org.payfile.internal.syntax.xml.XmlLoader;
import org.payfile.internal.yaml.Node;
import org.payfile.internal.yaml.Origin;
import org.payfile.spi.RuleSet;

/** The one table of syntaxes. Nothing else outside their own packages refers to one. */
public final class Syntaxes {
  public static final List<SyntaxLoader> ALL =
      List.of(
          new FixedLoader(),
          new CsvLoader(),
          SegmentLoader.EDIFACT,
          SegmentLoader.ANY,
          new XmlLoader());

  /** Loads layouts of every syntax. The lambda keeps BeanIO unloaded until a mapping needs it. */
  static final LayoutLoader LOADER =
      new LayoutLoader(
          ALL,
          (file, stream, arguments, from, ruleSets) ->
              Mapping.load(
                  file,
                  stream,
                  arguments,
                  from,
                  ruleSets,
                  (layout, types) -> plan(layout, types, file)));

  private Syntaxes() {}

  private static Plan plan(Node layout, RuleSet types, Origin file) {
    return new Plan(LOADER.load(layout, types, file).def(), program -> {});
  }

  /** Returns the rows of a user's table, which is delimited text without a layout. */
  static TableRows tableRows(Input input, Reporter reporter) {
    return CsvRows.ofAnyTable(input, reporter);
  }
}
