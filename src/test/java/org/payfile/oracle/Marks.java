package org.payfile.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.xml.crypto.NodeSetData;
import javax.xml.crypto.OctetStreamData;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.TransformException;
import javax.xml.crypto.dsig.TransformService;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Works out IRmarks with the JDK's canonicaliser, and none of Payfile's code. */
final class Marks {
  /** What a document holds where its mark belongs. */
  static final String BLANK = "MarkMarkMarkMarkMarkMarkMar=";

  private static final DocumentBuilderFactory PARSERS =
      DocumentBuilderFactory.newDefaultNSInstance();

  private Marks() {}

  /** Returns a well-formed document with its true mark in place of the blank one. */
  static String fill(String xml) {
    if (!xml.contains(BLANK)) {
      return xml;
    }
    try {
      Document document =
          PARSERS.newDocumentBuilder().parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
      Node body = document.getElementsByTagNameNS("*", "Body").item(0);
      if (body == null) {
        return xml;
      }
      List<Node> nodes = new ArrayList<>();
      collect(body, document.getElementsByTagNameNS("*", "IRmark").item(0), nodes);
      TransformService c14n = TransformService.getInstance(CanonicalizationMethod.INCLUSIVE, "DOM");
      c14n.init(null);
      NodeSetData<Node> subset = nodes::iterator;
      byte[] canonical =
          ((OctetStreamData) c14n.transform(subset, null)).getOctetStream().readAllBytes();
      return xml.replace(
          BLANK,
          Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-1").digest(canonical)));
    } catch (IOException
        | SAXException
        | ParserConfigurationException
        | GeneralSecurityException
        | TransformException e) {
      throw new IllegalArgumentException(xml, e);
    }
  }

  private static void collect(Node node, Node mark, List<Node> nodes) {
    if (node.equals(mark) || node.getNodeType() == Node.COMMENT_NODE) {
      return;
    }
    nodes.add(node);
    for (int i = 0; node.hasAttributes() && i < node.getAttributes().getLength(); i++) {
      nodes.add(node.getAttributes().item(i));
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      collect(child, mark, nodes);
    }
  }
}
