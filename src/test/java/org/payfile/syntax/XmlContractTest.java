package org.payfile.syntax;

class XmlContractTest extends XmlContract {
  XmlContractTest() {
    super(
        """
        syntax: {kind: xml, root: Run}
        records:
          - name: pay
            occurs: 1..*
            element: Pay
            fields: [{name: name, maxLength: 12}, {name: net, type: integer}]
            elements: {Pay*: {Name: name, Net: net}}
          - name: end
            element: End
            fields: [{name: count, type: integer, computed: count(pay)}]
            elements: {End: {Count: count}}
        """);
  }
}
