package org.payfile.internal.container.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.problem.UnreadableException;

/** The parts of an xlsx file, whose names are paths in which case and escapes do not matter. */
record Parts(ZipFile zip, Limits limits) {
  /** A link to a part, with the last word of its type. */
  record Relation(String id, String type, String target) {}

  @Nullable ZipEntry find(String name) {
    ZipEntry exact = zip.getEntry(name);
    if (exact != null) {
      return exact;
    }
    String plain = plain(name);
    return zip.stream()
        .filter(entry -> plain(ZipNames.of(entry)).equalsIgnoreCase(plain))
        .findFirst()
        .orElse(null);
  }

  PartReader open(String name) throws IOException, UnreadableException {
    ZipEntry entry = find(name);
    if (entry == null) {
      throw Refusals.damaged();
    }
    return new PartReader(new CheckedEntry(zip, entry), limits);
  }

  /** Returns the links from a part, or for an empty name, from the file as a whole. */
  List<Relation> relations(String part, TextBudget budget) throws IOException, UnreadableException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    List<Relation> relations = new ArrayList<>();
    if (find(list) == null) {
      return relations;
    }
    try (PartReader xml = open(list)) {
      while (xml.advance(0)) {
        if (xml.is("Relationship")) {
          String target = xml.attribute("Target").replace('\\', '/');
          String type = xml.attribute("Type");
          relations.add(
              new Relation(
                  budget.held(xml.attribute("Id"), 30),
                  budget.held(type.substring(type.lastIndexOf('/') + 1), 30),
                  budget.held(plain(target.startsWith("/") ? target : folder + target), 30)));
        }
      }
    }
    return relations;
  }

  /** Returns a path without escapes, a leading slash, or steps that lead nowhere. */
  private static String plain(String path) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : unescaped(path).split("[/\\\\]", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  private static String unescaped(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return path;
    }
  }
}
