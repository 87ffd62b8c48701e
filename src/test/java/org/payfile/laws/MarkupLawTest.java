package org.payfile.laws;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.XmlParsers.withJdk;

import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.crypto.spec.SecretKeySpec;
import javax.xml.crypto.MarshalException;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.DigestMethod;
import javax.xml.crypto.dsig.Reference;
import javax.xml.crypto.dsig.SignatureMethod;
import javax.xml.crypto.dsig.SignedInfo;
import javax.xml.crypto.dsig.XMLSignatureException;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMSignContext;
import javax.xml.crypto.dsig.spec.C14NMethodParameterSpec;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.Report;
import org.payfile.laws.layouts.Drawing;
import org.payfile.laws.layouts.TreeMedium;
import org.payfile.laws.layouts.Trial;
import org.payfile.laws.layouts.XmlMedium;
import org.payfile.support.Dice;
import org.payfile.support.Fixtures;
import org.payfile.support.XmlParsers;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** The parser changes no result, and places and digests agree with a count and with the JDK. */
class MarkupLawTest extends Law {
  private static final List<String> NOISE =
      List.of(
          "\n",
          "\r\n",
          "\r",
          "\t ",
          "<!-- <a b='> \" -> \r\n - -->",
          "<!---->",
          "<!--->-->",
          "<?note a=\"> <b> ' ? \n?>",
          "<?note?>",
          "<?note  two  ?>",
          "<![CDATA[ \n]]>");
  private static final List<String> TEXTS =
      List.of(
          "a > b",
          "\"'",
          "&lt;&amp;&gt;&quot;&apos;",
          "&#13;&#x9;&#10;&#x1F600;",
          "é中😀",
          "\u0085\u2028",
          "<![CDATA[<x y=\"]>]] > &amp; <!--\r]]]>");
  private static final List<String> ATTRIBUTES =
      List.of(
          " b='>\"/>'",
          " a=\"'&lt;&#9;&#10;&#13;\t\r\n é\"",
          "\n  c = ''",
          " p:z='1'",
          " xmlns:q='urn:a' q:y='2'",
          " xml:lang='cy'",
          " xml:space='preserve'");
  private static final List<String> BREAKS =
      List.of(
          "<",
          ">",
          "&",
          "\"",
          "'",
          "/",
          " ",
          ":",
          "=",
          "\0",
          "\uFFFE",
          "]]>",
          "--",
          "&#0;",
          "&#xD800;",
          "&#xFFFE;",
          "&#x110000;",
          "&#99999999999;",
          "&nbsp;",
          "&#;",
          "<!-- -- -->",
          "<?xml ?>",
          "<?XML?>",
          "<?a:b?>",
          "<![CDATA[",
          "<!DOCTYPE a>",
          " a='1' a='2'",
          " a='1'b='2'",
          " u:a='1'",
          " xmlns:u=''",
          " xmlns:xml='urn:a'",
          " xmlns:xmlns='urn:a'",
          " xmlns:u='a' xmlns:u='a'",
          " xmlns:u='a' xmlns:v='a' u:a='' v:a=''",
          " xmlns='a' xmlns='a'",
          "<a:/>",
          "<1/>",
          "<é/>",
          "<a/>",
          "<xmlns:a/>",
          "\u0085");

  private static final Layout NUMBERS =
      Fixtures.layout(
          """
          syntax: {kind: xml, root: Run, strict: true}
          records:
            - name: pay
              occurs: 1..*
              element: Pay
              fields: [{name: note}, {name: memo}, {name: net, type: integer}]
              elements: {"@note": note, Memo: memo, Net: net}
          """);
  private static final Layout SEALED =
      Fixtures.layout(
          """
          syntax:
            {kind: xml, root: Run, namespace: "urn:run", digest: {field: mark, of: Body, algorithm: SHA-256}}
          records:
            - group: body
              element: Body
              records: [{name: seal, fields: [{name: mark}], elements: {Mark: mark}}]
              elements: {Free*: (unread)}
          """);

  private static String some(Dice dice, List<String> pieces) {
    return String.join("", dice.shuffled(pieces).subList(0, dice.between(0, 3)));
  }

  @Property(tries = 15)
  void aProblemIsPlacedWhereItsValueStarts(@ForAll("seeds") Seed seed) {
    Dice dice = seed.dice();
    StringBuilder file = new StringBuilder("<?xml version='1.0'?>" + "<Run>");
    List<String> places = new ArrayList<>();
    // Long enough for each parser to refill its buffer at every kind of character.
    for (int i = 0; i < 90; i++) {
      file.append(some(dice, NOISE))
          .append(dice.pick("<Pay>", "<Pay note='>\"'\r\n>", "<Pay note=\"/>'\n\">"))
          .append("<Memo>x" + some(dice, TEXTS) + "</Memo\n>" + some(dice, NOISE))
          .append(dice.pick("<Net>", "<Net\r>"));
      String[] lines = file.toString().split("\r\n|\r|\n", -1);
      places.add(lines.length + ":" + (lines[lines.length - 1].length() + 1) + " field.number");
      file.append("x</Net></Pay>");
    }
    String text = file + "</Run>";

    assertThat(Fixtures.problems(NUMBERS, text)).isEqualTo(places);
    assertThat(withJdk(() -> Fixtures.problems(NUMBERS, text))).isEqualTo(places);
  }

  @Property(tries = 70)
  void bothParsersGiveTheSameReport(@ForAll("seeds") Seed seed) {
    on(
        Drawing.whole(seed.number(), seed.size(), List.of(XmlMedium::new, TreeMedium::new)),
        drawing -> {
          Trial trial = new Trial(drawing);
          Dice dice = drawing.dice;
          for (int i = 0; i < 12; i++) {
            String text = trial.text();
            int at = dice.between(text.indexOf('\n'), text.length() - 2);
            at = dice.oneIn(4) ? at : text.indexOf('>', at) + dice.between(0, 1);
            String extra = dice.among(dice.pick(NOISE, TEXTS, ATTRIBUTES, BREAKS, BREAKS));
            compare(trial.layout, text.substring(0, at) + extra + text.substring(at));
          }
        });
  }

  private static void compare(Layout layout, String text) {
    byte[] file = text.getBytes(UTF_8);
    Report fast = Fixtures.report(layout, file);
    Report standard = withJdk(() -> Fixtures.report(layout, file));
    if (text.matches("(?s).*([<\\s]:|<\\?[^?]*:|xmlns:=|xmlns(:xsi)?=\"[^\"]*[\\t\\r\\n]).*")) {
      // Known differences: a stray colon in a name, and a line break in a namespace.
      return;
    }
    if (XmlParsers.parse(file) != null) {
      assertThat(fast).as(text).isEqualTo(standard);
      return;
    }
    // Each parser notices a break in the markup at a point of its own.
    assertThat(List.of(fast, standard)).as(text).allMatch(XmlParsers::refused);
  }

  @Property(tries = 80)
  void theDigestIsThatOfTheJdksCanonicalForm(@ForAll("seeds") Seed seed) throws Exception {
    Dice dice = seed.dice();
    String body = dice.pick("Body", "r:Body");
    String file =
        "<Run xmlns='urn:run' xmlns:r='urn:run' xmlns:p='urn:z&amp;'%s>%s<%s id='body'%s>%s<Mark>@</Mark>%s<Free>%s</Free></%s></Run>"
            .formatted(
                some(dice, ATTRIBUTES),
                some(dice, NOISE),
                body,
                some(dice, ATTRIBUTES),
                some(dice, NOISE),
                some(dice, NOISE),
                content(dice, 0),
                body);
    String digest = digest(file);
    String right = file.replace("@", digest);
    String wrong = right.replace("</Free>", " </Free>");

    assertThat(digestProblems(right)).as(right).isEmpty();
    assertThat(withJdk(() -> digestProblems(right))).as(right).isEmpty();
    assertThat(digestProblems(wrong)).singleElement().asString().contains(digest(wrong));
  }

  private static List<String> digestProblems(String file) {
    Report report = Fixtures.report(SEALED, file.getBytes(UTF_8));
    assertThat(XmlParsers.refused(report)).as("%s in %s", report.problems(), file).isFalse();
    return report.problems().stream()
        .filter(problem -> problem.rule().startsWith("xml.digest"))
        .map(Problem::message)
        .toList();
  }

  private static String content(Dice dice, int depth) {
    StringBuilder text = new StringBuilder(some(dice, TEXTS));
    for (int i = dice.between(0, 3 - depth); i > 0; i--) {
      String name = dice.pick("a", "p:a", "r:é");
      String start =
          "<"
              + name
              + some(dice, ATTRIBUTES)
              + dice.pick(
                  "", " xmlns=''", " xmlns='urn:run'", " xmlns='urn:b'", " xmlns:p='urn:b'");
      text.append(
          dice.oneIn(4)
              ? start + " />"
              : start + ">" + content(dice, depth + 1) + "</" + name + " >");
      text.append(some(dice, NOISE));
    }
    return text.toString();
  }

  /** Returns the digest that the JDK's signatures give the body, without its mark. */
  private static String digest(String file)
      throws GeneralSecurityException, MarshalException, XMLSignatureException {
    Document document = XmlParsers.parse(file.getBytes(UTF_8));
    Element body = (Element) document.getElementsByTagNameNS("*", "Body").item(0);
    body.removeChild(document.getElementsByTagName("Mark").item(0));
    body.setIdAttribute("id", true);
    XMLSignatureFactory factory = XMLSignatureFactory.getInstance();
    Reference reference =
        factory.newReference("#body", factory.newDigestMethod(DigestMethod.SHA256, null));
    SignedInfo signed =
        factory.newSignedInfo(
            factory.newCanonicalizationMethod(
                CanonicalizationMethod.INCLUSIVE, (C14NMethodParameterSpec) null),
            factory.newSignatureMethod(SignatureMethod.HMAC_SHA256, null),
            List.of(reference));
    factory
        .newXMLSignature(signed, null)
        .sign(
            new DOMSignContext(
                new SecretKeySpec(new byte[32], "HMAC"), document.getDocumentElement()));
    return Base64.getEncoder().encodeToString(reference.getDigestValue());
  }
}
