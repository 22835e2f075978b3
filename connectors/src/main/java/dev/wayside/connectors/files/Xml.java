package dev.wayside.connectors.files;

import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams XML of limited depth, and follows no DTD or external entity. */
public final class Xml {
    private static final int MAX_DEPTH = 100;

    private Xml() {}

    public static XMLStreamReader open(Reader text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Many loggers use prefixes that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
        BoundedXmlText bounded = new BoundedXmlText(text);
        return bounded.wrap(factory.createXMLStreamReader(bounded));
    }

    /** The current element's name, without a prefix. */
    public static String name(XMLStreamReader xml) {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    public static long line(XMLStreamException e) {
        return e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
    }

    /** The parser's message, without its preamble. */
    public static String problem(XMLStreamException e) {
        return String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: |^java[\\w.]+: ", "");
    }
}
