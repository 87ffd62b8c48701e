package org.payfile.internal.syntax.xml;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Syntax;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.Trait;

/**
 * The settings of XML whose groups and records nest as elements.
 *
 * @param strict whether order, unknown and empty elements and white space count as in a schema
 * @param schemaLocation what a writer gives as the root's {@code xsi:schemaLocation}, or nothing
 * @param algorithm that of the document's digest, or null if it has none
 */
record TreeSettings(
    Particle root,
    boolean strict,
    String schemaLocation,
    @Nullable String algorithm,
    List<Version> versions)
    implements Syntax.Factory {

  /** The namespaces of other versions of the format, and what to say of a file that has one. */
  record Version(Pattern namespace, String message) {}

  @Override
  public String name() {
    return "xml";
  }

  @Override
  public boolean has(Trait trait) {
    return trait == Trait.MARKUP || trait == Trait.NESTED || (trait == Trait.EXACT_TEXT && strict);
  }

  @Override
  public String opening() {
    return "<";
  }

  @Override
  public Syntax compile(LayoutDef layout) {
    return new TreeSyntax(layout, this);
  }

  /** Starts a digest, or returns null if the document has none. */
  @Nullable MessageDigest newDigest() {
    try {
      return algorithm == null ? null : MessageDigest.getInstance(algorithm);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("This Java has no " + algorithm, e);
    }
  }
}
