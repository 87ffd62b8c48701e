package org.payfile.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A page of the manual, as its fenced blocks. */
record ManualPage(Path file, List<Block> blocks) {
  private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");
  private static final Pattern CLASS = Pattern.compile("(?m)^public class (\\w+)");
  private static final String IMPORTS =
      "import java.io.*; import java.math.*; import java.nio.file.*; import java.time.*;"
          + " import java.util.*; import org.payfile.*; import org.payfile.spi.*;";

  /**
   * A fenced block.
   *
   * @param lead the text between it and the block before, on one line
   */
  record Block(int line, String lead, String language, String text) {
    /** Returns the class of a whole Java program, or else nothing. */
    String program() {
      Matcher found = CLASS.matcher(text);
      return language.equals("java") && found.find() ? found.group(1) : "";
    }
  }

  static ManualPage read(Path file) throws IOException {
    String page = Files.readString(file);
    List<Block> blocks = new ArrayList<>();
    int done = 0;
    for (Matcher fence = FENCE.matcher(page); fence.find(); done = fence.end()) {
      blocks.add(
          new Block(
              (int) page.substring(0, fence.start(2)).lines().count(),
              page.substring(done, fence.start()).strip().replace('\n', ' '),
              fence.group(1),
              fence.group(2)));
    }
    return new ManualPage(file, blocks);
  }

  /** Returns whether the page's Java names a file. */
  boolean javaNames(String name) {
    return blocks.stream()
        .anyMatch(block -> block.language.equals("java") && block.text.contains('"' + name + '"'));
  }

  /**
   * Writes the page as a package of sources. The method {@code Page.run} holds the Java blocks in
   * order, so that they share variables, and reports the index of every block once it is past.
   */
  List<Path> writeSources(Path folder, String packageName) throws IOException {
    Files.createDirectories(folder);
    String head = "package " + packageName + "; ";
    List<Path> sources = new ArrayList<>();
    StringBuilder imports = new StringBuilder(IMPORTS);
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      if (!block.program().isEmpty()) {
        sources.add(
            Files.writeString(folder.resolve(block.program() + ".java"), head + block.text));
        body.append(block.program()).append(".main(new String[0]);\n");
      } else if (block.language.equals("java")) {
        for (String line : block.text.lines().toList()) {
          (line.startsWith("import ") ? imports : body).append(line).append('\n');
        }
      }
      body.append("past$.accept(").append(i).append(");\n");
    }
    String page =
        "%s%s\npublic class Page {\npublic static void run(java.util.function.IntConsumer past$)"
            + " throws Exception {\n%s}}";
    sources.add(
        Files.writeString(folder.resolve("Page.java"), page.formatted(head, imports, body)));
    return sources;
  }
}
