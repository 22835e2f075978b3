package dev.wayside.connectors.files;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;

/** Feeds the JDK's XML parser, which would hold a tag, comment or CDATA section of any length in memory. */
final class BoundedXmlText extends Reader {
    private static final int MAX_PIECE_CHARS = 16 << 20;
    private static final int PEEK_CHARS = 256;

    private final PushbackReader in;
    private boolean begun;
    private boolean inContent;
    private long sinceEvent;

    BoundedXmlText(Reader text) {
        in = new PushbackReader(text, PEEK_CHARS);
    }

    /** The parser must read from this text. */
    XMLStreamReader wrap(XMLStreamReader parser) {
        return new StreamReaderDelegate(parser) {
            @Override
            public int next() throws XMLStreamException {
                sinceEvent = 0;
                try {
                    int event = super.next();
                    inContent |= event == START_ELEMENT;
                    return event;
                } catch (RuntimeException e) {
                    // The JDK lacks the messages for some faults in a DTD, and fails while looking them up.
                    throw new XMLStreamException("Message: the markup is not well-formed", getLocation(), e);
                }
            }
        };
    }

    @Override
    public int read(char[] out, int offset, int length) throws IOException {
        if (!begun) {
            begun = true;
            allowLateDeclaration();
        }
        int count = in.read(out, offset, length);
        if (count < 0 && !inContent) {
            // The parser prints a stack trace if it meets the end by itself inside a DTD.
            throw new IOException("the text ends before its first element");
        }
        sinceEvent += count;
        if (sinceEvent > MAX_PIECE_CHARS) {
            throw new IOException("a tag, comment or CDATA section is longer than " + MAX_PIECE_CHARS + " characters");
        }
        return count;
    }

    /**
     * Templates leave blank lines before the declaration. Under another name it may stand there, and lines keep their
     * numbers.
     */
    private void allowLateDeclaration() throws IOException {
        char[] first = new char[PEEK_CHARS];
        String start = new String(first, 0, Math.max(0, in.read(first)));
        in.unread(start.replaceFirst("^(\\s+)<\\?xml", "$1<?pre").toCharArray());
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
