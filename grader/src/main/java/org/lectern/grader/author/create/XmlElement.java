package org.lectern.grader.author.create;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** An XML element that knows its line, which the JDK's DOM does not keep. */
record XmlElement(
    String name,
    int line,
    Map<String, String> attributes,
    List<XmlElement> children,
    StringBuilder content) {

  /** A DOCTYPE is refused, so no entity can read a file, make a request or fill the memory. */
  static XmlElement parse(String xml) throws SAXParseException {
    Tree tree = new Tree();
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new InputSource(new StringReader(xml)), tree);
    } catch (SAXParseException e) {
      throw e;
    } catch (SAXException | ParserConfigurationException | IOException e) {
      throw new IllegalStateException(e);
    }
    return tree.open.element().children.get(0);
  }

  private static XmlElement empty(String name, int line) {
    return new XmlElement(name, line, new HashMap<>(), new ArrayList<>(), new StringBuilder());
  }

  List<XmlElement> all(String child) {
    return children.stream().filter(each -> each.name.equals(child)).toList();
  }

  /** The first child of this name, or an empty element. */
  XmlElement get(String child) {
    return all(child).stream().findFirst().orElseGet(() -> empty(child, line));
  }

  String text() {
    return content.toString().strip();
  }

  private static final class Tree extends DefaultHandler {
    private final Deque<XmlElement> open = new ArrayDeque<>(List.of(empty("", 0)));
    private Locator place = new LocatorImpl();

    @Override
    public void setDocumentLocator(Locator locator) {
      place = locator;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
      XmlElement element = empty(name, place.getLineNumber());
      for (int i = 0; i < attributes.getLength(); i++) {
        element.attributes.put(attributes.getQName(i), attributes.getValue(i));
      }
      open.element().children.add(element);
      open.push(element);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
      open.pop();
    }

    @Override
    public void characters(char[] text, int start, int length) {
      open.element().content.append(text, start, length);
    }
  }
}
