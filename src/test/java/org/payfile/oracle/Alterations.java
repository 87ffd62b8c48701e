package org.payfile.oracle;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/** Lists the ways of changing one thing in a valid document. */
final class Alterations {
  private static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";

  /** One change to the element at a position among all those of a document. */
  record Alteration(String layout, Tag original, int position, String what, Consumer<Tag> change) {
    String document() {
      Tag root = original.copy();
      change.accept(root.all().get(position));
      return Marks.fill(root.toString());
    }

    @Override
    public String toString() {
      return layout
          + " "
          + original.all().get(position).path()
          + " "
          + StringUtils.abbreviate(what, 60).replace("\n", "\\n");
    }
  }

  /** Changes to the structure and values at their bounds; and the many other forms of values. */
  final List<Alteration> main = new ArrayList<>();

  final List<Alteration> forms = new ArrayList<>();

  private final String layout;
  private final Tag root;
  private final Schemas schemas;
  private int position;

  Alterations(String layout, Tag root, Schemas schemas) {
    this.layout = layout;
    this.root = root;
    this.schemas = schemas;
    Set<String> seen = new HashSet<>();
    for (Tag tag : root.all()) {
      if (tag.parent != null) {
        structure(tag);
      }
      if (seen.add(tag.path() + tag.attributes)) {
        markup(tag);
        values(tag);
        if (layout.startsWith("sepa/")) {
          additions(tag);
        }
      }
      position++;
    }
  }

  private void add(List<Alteration> list, String what, Consumer<Tag> change) {
    list.add(new Alteration(layout, root, position, what, change));
  }

  private void structure(Tag original) {
    add(main, "dropped", Tag::remove);
    add(main, "doubled", tag -> repeat(tag, 1));
    long present =
        original.parent.children.stream().filter(tag -> tag.name.equals(original.name)).count();
    for (int most : schemas.maxima(original.name)) {
      add(main, most + " times", tag -> repeat(tag, most - present));
      add(main, most + 1 + " times", tag -> repeat(tag, most + 1 - present));
    }
    add(forms, "renamed", tag -> tag.name += "s");
    add(forms, "renamed wholly", tag -> tag.name = "Unheard");
    add(
        forms,
        "followed by a stranger",
        tag -> tag.parent.add(tag.position() + 1, new Tag("Unheard")));
    if (original.position() > 0) {
      add(main, "swapped", tag -> move(tag, tag.parent, tag.position() - 1));
      add(forms, "moved first", tag -> move(tag, tag.parent, 0));
    }
    add(forms, "moved last", tag -> move(tag, tag.parent, tag.parent.children.size() - 1));
    if (original.parent.parent != null) {
      add(forms, "moved out", tag -> move(tag, tag.parent.parent, tag.parent.position() + 1));
    }
    if (!original.children.isEmpty()) {
      add(main, "emptied", tag -> tag.children.clear());
      add(
          main,
          "unwrapped",
          tag -> {
            tag.children.forEach(child -> tag.parent.add(tag.position(), child));
            tag.remove();
          });
    }
  }

  private static void repeat(Tag tag, long more) {
    for (int i = 0; i < more; i++) {
      tag.parent.add(tag.position(), tag.copy());
    }
  }

  private static void move(Tag tag, Tag parent, int position) {
    tag.remove();
    parent.add(position, tag);
  }

  private void markup(Tag original) {
    List<Alteration> list =
        original.attributes.containsKey("xmlns") || original.name.matches("Body|IRmark")
            ? main
            : forms;
    for (String attribute :
        List.of(
            "extra=1",
            "xml:lang=en",
            "xmlns=urn:other",
            "xmlns=",
            "xmlns:unused=urn:other",
            "xsi:nil=true",
            "xsi:nil=false",
            "xsi:type=Unheard",
            "xsi:schemaLocation=urn:other other.xsd")) {
      add(
          list,
          "with " + attribute,
          tag -> {
            tag.attributes.put(attribute.split("=")[0], attribute.split("=", -1)[1]);
            if (attribute.startsWith("xsi:")) {
              tag.attributes.put("xmlns:xsi", XSI);
            }
          });
    }
    add(list, "with a prefix", Alterations::prefix);
    add(
        list,
        "in CDATA",
        tag -> tag.text = "<![CDATA[" + (tag.text.isEmpty() ? " " : tag.text) + "]]>");
    for (String inner : List.of("<!-- note -->", "<?note a?>", "<Unheard/>", "x")) {
      add(list, "holding " + inner, tag -> tag.text += inner);
    }
  }

  /** Gives a prefix to an element, and to those in it that share its namespace. */
  private static void prefix(Tag top) {
    String namespace = namespace(top);
    top.all().stream()
        .filter(tag -> namespace(tag).equals(namespace))
        .forEach(tag -> tag.name = "p:" + tag.name);
    top.attributes.remove("xmlns");
    top.attributes.put("xmlns:p", namespace);
  }

  private static String namespace(Tag tag) {
    return tag.attributes.containsKey("xmlns")
        ? tag.attributes.get("xmlns")
        : namespace(tag.parent);
  }

  private void values(Tag original) {
    if (!original.text.isEmpty()) {
      for (String value :
          Values.atBounds(original.name, original.text, schemas.facets(original.name))) {
        add(main, "= '" + value + "'", tag -> tag.text = value);
      }
      Values.forms(original.text)
          .forEach(value -> add(forms, "= '" + value + "'", tag -> tag.text = value));
    }
    original.attributes.forEach(
        (name, given) -> {
          if (!name.equals("xmlns")) {
            add(main, "without @" + name, tag -> tag.attributes.remove(name));
            for (String value : Values.atBounds(name, given, schemas.facets(name))) {
              add(main, "@" + name + " = '" + value + "'", tag -> tag.attributes.put(name, value));
            }
            Values.forms(given)
                .forEach(
                    value ->
                        add(
                            forms,
                            "@" + name + " = '" + value + "'",
                            tag -> tag.attributes.put(name, value)));
          }
        });
  }

  /** Adds each element that the schema allows and the document lacks. */
  private void additions(Tag original) {
    int next = 0;
    for (Tag declared : schemas.children(original)) {
      String name = declared.attributes.get("name");
      int at = next;
      next += (int) original.children.stream().filter(child -> child.name.equals(name)).count();
      if (next > at) {
        continue;
      }
      if (declared.parent.name.equals("choice")) {
        add(
            main,
            "holding only " + name,
            tag -> {
              tag.children.clear();
              tag.add(0, schemas.example(declared));
            });
      }
      add(main, "given " + name, tag -> tag.add(at, schemas.example(declared)));
      add(
          main,
          "given two of " + name,
          tag -> {
            tag.add(at, schemas.example(declared));
            repeat(tag.children.get(at), 1);
          });
    }
  }
}
