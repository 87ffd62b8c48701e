package org.payfile.internal.syntax.xml;

import java.security.MessageDigest;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.markup.Canonical;
import org.payfile.internal.problem.EngineRule;

/** Works out a document's digest while it is read, and compares it with the one that it holds. */
final class DigestCheck {
  final Canonical canonical;
  private final Findings findings;
  private final String covered;
  private final Particle holder;
  private @Nullable String given;
  private long place;

  DigestCheck(Particle root, MessageDigest digest, Findings findings) {
    canonical = new Canonical(digest);
    this.findings = findings;
    covered = root.all().filter(part -> part.digested).findFirst().orElseThrow().name;
    holder = root.all().filter(part -> part.holdsDigest).findFirst().orElseThrow();
  }

  /** Takes a start tag, of an element that the layout knows or with null of one that is skipped. */
  void start(XMLStreamReader at, @Nullable Particle element, long where) {
    boolean begins = element != null && element.digested;
    boolean omit = element != null && element.holdsDigest;
    canonical.start(at, begins, omit);
    place = begins || omit ? where : place;
  }

  /** Returns the names of the elements whose own tags it has to see. */
  Set<String> names() {
    return Set.copyOf(List.of(covered, holder.name));
  }

  void given(String value) {
    given = value;
  }

  /** Takes an end tag. */
  void end(XMLStreamReader at) {
    String right = canonical.end(at);
    if (right == null || right.equals(given)) {
      return;
    }
    if (given != null) {
      findings.add(
          EngineRule.XML_DIGEST,
          place,
          "%s does not match %s, whose digest is %s; the file was changed after it was made,"
              + " perhaps only in its white space. If the content is right, read the file and write"
              + " it again",
          holder.name,
          covered,
          right);
    } else if (holder.min == 0) {
      findings.add(
          EngineRule.XML_DIGEST_MISSING,
          place,
          "%s has no %s, the digest of its content; repair adds it",
          covered,
          holder.name);
    }
  }
}
