package org.payfile.internal.load;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.Run;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;

/** Lays out one choice, or one width that holds delimited cells. */
record ChoiceLoader(PartLoader line, Node node, PartLoader.Scope scope) {
  private static final Pattern KEY = Pattern.compile("(.*?)(?:\\s*\\((.+)\\))?");

  /** A case whose cells are still to be laid out. */
  private record Form(String label, List<String> values, List<Node> cells) {}

  Part.Choice choice() {
    node.allow("a choice", line.fixed ? Language.CHOICE : Language.CHOICE.except("width"));
    node.refuseIf(
        scope.split,
        "there can be no choice between separators; make each case a split of its own");
    Part.Selector by = node.has("choose") ? line.selector(node, "choose", scope) : null;
    List<Form> forms = forms(by != null);
    boolean padded = line.fixed && !node.text("width", "").equals("varies");
    if (!padded) {
      line.move(node, scope);
    }
    int start = line.position;
    int widest = forms.stream().mapToInt(form -> line.width(form.cells)).max().orElse(0);
    int width = padded ? node.number("width", Math.max(1, widest), Language.MAX_WIDTH, widest) : 0;
    List<Part.Case> cases = new ArrayList<>();
    boolean open = line.open;
    boolean opened = false;
    for (Form form : forms) {
      line.position = start;
      line.jumps = line.fixed;
      line.open = open;
      cases.add(lay(form, padded ? start + width : -1));
      opened |= line.open;
    }
    line.open = opened;
    line.moved |= !padded;
    line.position = start + Math.max(width, widest);
    line.jumps = line.fixed;
    node.refuseIf(
        cases.stream()
            .allMatch(
                each -> padded ? each.run().members().isEmpty() : each.run().parts().isEmpty()),
        "a choice needs at least one field");
    return new Part.Choice(
        by, width, List.copyOf(cases), cases.stream().map(Part.Case::run).toList());
  }

  /** Returns the cases, of which the last applies where no other does. */
  private List<Form> forms(boolean byValue) {
    List<Form> forms = new ArrayList<>();
    Set<String> claimed = new HashSet<>();
    node.get("cases")
        .values()
        .forEach(
            (key, cells) -> {
              Matcher parts = KEY.matcher(key);
              cells.refuseIf(!parts.matches(), "the name of a case must be one line");
              List<String> values =
                  byValue
                      ? Stream.of(parts.group(1).split(",", -1)).map(String::strip).toList()
                      : List.of();
              String lead = lead(cells.items());
              cells.refuseIf(
                  !byValue && lead.isEmpty(),
                  "without choose, each case must start with fixed text that has identifies: true");
              for (String value : byValue ? values : List.of("")) {
                if (claimed.contains(value + "\n") || !claimed.add(value + "\n" + lead)) {
                  throw cells.error(
                      "the case %s can never apply, because an earlier one always does", key);
                }
              }
              forms.add(
                  new Form(
                      byValue && parts.group(2) != null ? parts.group(2) : key,
                      values,
                      cells.items()));
            });
    node.refuseIf(forms.isEmpty(), "cases", "a choice needs at least one case");
    node.refuseIf(
        !lead(node.items("otherwise")).isEmpty(),
        "otherwise",
        "otherwise applies whatever its text is, so nothing in it identifies");
    forms.add(new Form("", List.of(), node.items("otherwise")));
    return forms;
  }

  /** Returns the text that identifies a case, or an empty string. */
  private String lead(List<Node> cells) {
    if (cells.isEmpty()) {
      return "";
    }
    Node first = cells.get(0);
    if (first.has("split")) {
      String tag = lead(first.items("fields"));
      return tag.isEmpty() ? "" : tag + first.get("split").text();
    }
    return first.flag("identifies", false) ? first.get("is").text() : "";
  }

  private static List<Node> unmarked(List<Node> cells) {
    List<Node> plain = new ArrayList<>(cells);
    Node first = plain.get(0);
    plain.set(
        0,
        first.has("split")
            ? first.with("fields", unmarked(first.items("fields")))
            : first.without("identifies"));
    return plain;
  }

  /** Lays a case out, with a filler up to a position unless that is negative. */
  private Part.Case lay(Form form, int end) {
    PartLoader.Scope inner = scope.inner();
    inner.conditional = true;
    boolean absorbs =
        end >= 0 && node.has("width") && !line.moved && !line.open && scope.steady == null;
    inner.steady = end < 0 || absorbs ? scope.steady : "a choice without width: varies";
    String lead = lead(form.cells);
    int from = line.cells.size();
    int start = line.position;
    List<Part> parts = line.parts(lead.isEmpty() ? form.cells : unmarked(form.cells), inner);
    boolean varies = absorbs && (line.moved || line.open);
    if (varies) {
      node.refuseIf(line.open, "inside a choice of one width, a repeat that varies needs a count");
      line.position = start + Run.least(parts, line::widthOf);
      line.jumps = true;
      line.moved = false;
    }
    int rest = varies && line.position < end ? line.cells.size() : -1;
    if (line.position < end) {
      Node filler =
          Node.empty(node.place()).with("filler", "blank").with("width", end - line.position);
      parts.add(line.one(filler.with("label", node.text("label", "Filler")), inner));
    }
    return new Part.Case(form.label, form.values, lead, line.close(from, parts), rest);
  }

  Part.Split split() {
    node.allow("a split", Language.SPLIT);
    node.refuseIf(!line.fixed || scope.split, "split is only for a width in a fixed-width line");
    char separator = node.character("split", ' ');
    List<String> ends =
        node.has("end") ? node.items("end").stream().map(Node::text).toList() : List.of("");
    String end = String.join("", ends);
    node.refuseIf(
        separator <= ' ' || Character.isLetterOrDigit(separator),
        "split",
        "split must be a punctuation mark");
    node.refuseIf(
        ends.isEmpty() || !end.matches("\\p{Punct}*") || end.indexOf(separator) >= 0,
        "end",
        "end must be punctuation other than the separator");
    Node holder =
        node.without("split", "end", "fields")
            .with("filler", "any")
            .with("label", node.text("label", "The text with separators"));
    int from = line.one(holder, scope).from();
    PartLoader.Scope inner = scope.inner();
    inner.split = true;
    inner.steady = "a split";
    Run run = line.run(node.get("fields").items(), inner);
    node.refuseIf(run.members().isEmpty(), "a split needs at least one field");
    return new Part.Split(from, separator, ends, run);
  }
}
