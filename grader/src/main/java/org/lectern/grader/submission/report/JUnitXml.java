package org.lectern.grader.submission.report;

import java.io.StringWriter;
import java.util.function.Predicate;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.lectern.grader.text.VisibleText;

/** A scorecard as the test report that CI services show: one test case an exercise. */
public final class JUnitXml {
  private JUnitXml() {}

  public static String of(Scorecard card) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", "lectern");
      xml.writeAttribute("tests", count(card, entry -> true));
      xml.writeAttribute("failures", count(card, entry -> entry.judged() && !entry.passed()));
      xml.writeAttribute("errors", count(card, entry -> !entry.judged()));
      for (Scorecard.Entry entry : card.entries()) {
        testCase(xml, entry);
      }
      xml.writeCharacters("\n");
      xml.writeStartElement("system-out");
      xml.writeCharacters(VisibleText.of(String.join("\n", card.notes())));
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("Writing to a string cannot fail", e);
    }
    return text.toString();
  }

  private static void testCase(XMLStreamWriter xml, Scorecard.Entry entry)
      throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", entry.exercise());
    xml.writeAttribute("name", VisibleText.of(entry.title()));
    if (!entry.passed()) {
      String feedback = VisibleText.of(entry.verdict().feedback());
      xml.writeStartElement(entry.judged() ? "failure" : "error");
      xml.writeAttribute("type", entry.verdict().status().word());
      xml.writeAttribute("message", feedback.lines().findFirst().orElse(""));
      xml.writeCharacters(feedback);
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private static String count(Scorecard card, Predicate<Scorecard.Entry> which) {
    return Long.toString(card.entries().stream().filter(which).count());
  }
}
