package org.payfile.syntax;

/** The files of the contract in XML, which are the same for flat and nested records. */
abstract class XmlContract extends SyntaxContract {
  XmlContract(String yaml) {
    super(yaml);
  }

  @Override
  String pay(String name, String net) {
    return "  <Pay>\n    <Name>" + name + "</Name>\n    <Net>" + net + "</Net>\n  </Pay>\n";
  }

  @Override
  String awkwardPay() {
    return pay("a,\"b\"+?'&lt;&amp;:c", "100");
  }

  @Override
  String file(String pays) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<Run>\n"
        + pays
        + "  <End>\n    <Count>2</Count>\n  </End>\n</Run>\n";
  }

  @Override
  String placeOfSecondNet() {
    return "9:10";
  }
}
