package org.payfile.laws.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import org.payfile.laws.fields.DrawnField;
import org.payfile.support.Fixtures;
import org.payfile.support.Keys;

/** XML whose groups and records nest as elements, in strict or lenient mode. */
public final class TreeMedium extends XmlMedium {
  /** The field that holds a digest. Its value depends on the bytes, so no model knows it. */
  public static final String DIGEST = "drawnDigest";

  private final boolean strict;

  public TreeMedium(Drawing drawing) {
    super(drawing);
    strict = dice.flip();
    keys.set("strict", strict);
  }

  @Override
  public boolean exact() {
    return strict;
  }

  @Override
  void layAlone(DrawnRecord record) {
    DrawnField field = record.fields.get(0);
    record.keys.set("fields", List.of(field.keys)).set("element", "R");
    record.keys.section("elements").set("V", field.name);
  }

  @Override
  public byte[] file(String cell) {
    String flat = new String(super.file(cell), encoding);
    return encode(flat.replace("<R>\n  </R>", "<R></R>"));
  }

  /** Records are laid once their neighbours are known. */
  @Override
  void lay(DrawnRecord record) {}

  @Override
  void layTable(DrawnGroup file, DrawnRecord record) {}

  @Override
  void drawOptions() {
    super.drawOptions();
    keys.maybe(dice, "schemaLocation", "urn:drawn drawn.xsd");
    if (keys.is("namespace", "urn:drawn") && dice.flip()) {
      keys.add(
          "otherVersions",
          new Keys("otherVersion").set("namespace", "urn:old:([0-9]+)").set("message", "Of {1}"));
      drawing.effect(
          "otherVersions",
          trial -> {
            byte[] old = encode(trial.text().replace("\"urn:drawn\"", "\"urn:old:12\""));
            assertThat(Fixtures.report(trial.layout, old).problems())
                .map(problem -> problem.rule() + " " + problem.message())
                .containsExactly("xml.version Of 12");
          });
    }
  }

  @Override
  public void open(DrawnGroup file) {
    if (dice.oneIn(4)) {
      keys.set(
          "digest",
          new Keys("digest")
              .set("field", DIGEST)
              .set("of", "Root")
              .set("algorithm", dice.pick("SHA-1", "SHA-256", "SHA-512")));
      DrawnRecord seal = file.add(new DrawnRecord(drawing, 1, 1));
      seal.keys.add("fields", new Keys("field").set("name", DIGEST)).set("element", seal.mark);
      seal.keys.section("elements").set("Mark", DIGEST);
      drawing.effect(
          "digest",
          trial ->
              assertThat(trial.problems(encode(trial.text().replace("</Root>", " </Root>"))))
                  .containsExactly("xml.digest"));
    }
  }

  @Override
  public void complete() {
    layMembers(drawing.file);
  }

  private void layMembers(DrawnGroup group) {
    for (DrawnNode member : group.members) {
      if (member instanceof DrawnGroup inner) {
        String element = "G" + inner.name;
        place(inner, element);
        layMembers(inner);
        if (dice.oneIn(3)) {
          inner.keys.section("elements").set("Extra*", "(unread)");
          String end = "</" + element + ">";
          changed(
              "elements",
              text -> text.replace(end, "<Extra>1</Extra>" + end),
              "xml.unread warning");
        }
      } else if (!member.keys.has("element")) {
        layRecord((DrawnRecord) member, member == group.members.get(0));
      }
    }
  }

  private void layRecord(DrawnRecord record, boolean first) {
    boolean inline = record.least == 1 && record.most == 1 && dice.oneIn(3);
    if (!inline) {
      place(record, record.mark);
      String end = "</" + record.mark + ">";
      changed(
          "strict",
          text -> text.replaceFirst(end, "<Stray/>" + end),
          strict ? "xml.unexpected" : "xml.unknown warning");
    }
    TreeDraws draws = new TreeDraws(this, record.keys, record.parts, 0);
    record.fields.forEach(field -> paths.put(field.name, draws.place(field, !inline || first)));
    if (inline) {
      record.mark = null;
    }
    if (record.added == null) {
      draws.more();
    }
  }

  private void place(DrawnNode node, String element) {
    boolean wrapped = !node.keys.has("order") && dice.oneIn(4);
    node.keys.set("element", wrapped ? "All" + element + "/" + element : element);
    node.keys.setIf(dice.oneIn(5), "namespace", dice.pick("urn:inner", ""));
  }

  /** States the one problem of a change that leaves the records as they are. */
  void changed(String key, UnaryOperator<String> change, String problem) {
    drawing.effect(
        key,
        trial -> {
          String text = change.apply(trial.text());
          if (!keys.has("digest") && !text.equals(trial.text())) {
            assertThat(trial.problems(encode(text))).as(text).containsExactly(problem);
            if (problem.endsWith("warning")) {
              trial.readsTheSame(encode(text), problem);
            }
          }
        });
  }
}
