package org.payfile.internal.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.payfile.internal.text.Words;
import org.payfile.internal.yaml.Node;

/**
 * Helps a syntax to turn a line that is written as in the file into cells. Braces hold a field, and
 * square brackets the text that identifies the line.
 */
public final class LineTemplate {
  private final Node source;
  private final Matcher parts;
  private final String expected;
  private final Map<String, Node> where;
  private final Set<String> unused;
  private final List<CellLoader.Entry> cells = new ArrayList<>();
  private int at;

  /** Starts on a line whose parts each match a pattern, which is also given in words. */
  public LineTemplate(Node line, Pattern part, String expected) {
    source = line.get("line");
    parts = part.matcher(source.text());
    this.expected = expected;
    where = line.section("where");
    unused = new TreeSet<>(where.keySet());
  }

  public boolean hasNext() {
    return at < source.text().length();
  }

  /** Reads the next part. */
  public MatchResult next() {
    if (!parts.region(at, source.text().length()).lookingAt()) {
      String rest = Words.quote(source.text().substring(at), false);
      throw source.error("cannot read " + rest + " in this line; expected " + expected);
    }
    at = parts.end();
    return parts.toMatchResult();
  }

  /** Returns a cell with one key. */
  public Node cell(String key, String value) {
    return Node.empty(source.place()).with(key, value);
  }

  /** Returns a cell of fixed text. */
  public Node text(String text, String label) {
    return cell("is", text).with("label", label);
  }

  /** Returns a cell that identifies the line. */
  public Node identifier(String text) {
    return cell("is", text).with("identifies", "true");
  }

  /** Returns a field with what {@code where} adds to it, or the other cell that it defines. */
  public Node named(String name) {
    unused.remove(name);
    Node more = where.getOrDefault(name, Node.empty(source.place()));
    return more.has("is") || more.has("filler") ? more : more.over(cell("field", name));
  }

  /** Adds a cell, as a {@link CellLoader.Entry}. */
  public void add(Node cell, int position, int sharers) {
    cells.add(new CellLoader.Entry(cell, position, sharers));
  }

  /** Returns the cells, once the whole line has been read. */
  public List<CellLoader.Entry> cells() {
    if (!unused.isEmpty()) {
      throw source.error(
          "where names " + Words.list(unused, "and") + ", which this line does not have in { }");
    }
    return cells;
  }
}
