package dev.wayside.connectors.osm;

import com.carrotsearch.hppc.LongArrayList;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.files.Numbers;
import dev.wayside.connectors.files.Xml;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams the elements of OSM XML, as the OSM API, osmium, JOSM and Overpass write it. */
final class OsmXmlReader {
    private static final Pattern ROOT = Pattern.compile("<osm[\\s>/]");
    private static final int MAX_CHILDREN = 1_000_000;
    private static final int MAX_REMARK_LENGTH = 1000;

    private record Version(OsmKind kind, String id, String number) {
        /** Overpass may repeat an element, with or without its version. */
        boolean follows(Version other) {
            return kind == other.kind
                    && id.equals(other.id)
                    && !number.isEmpty()
                    && !other.number.isEmpty()
                    && !number.equals(other.number);
        }
    }

    private final InputFile file;
    private final XMLStreamReader xml;
    private final OsmHandler handler;
    private int depth;
    private Version previous = new Version(OsmKind.NODE, "", "");

    private OsmXmlReader(InputFile file, XMLStreamReader xml, OsmHandler handler) {
        this.file = file;
        this.xml = xml;
        this.handler = handler;
    }

    static boolean recognises(InputFile file) {
        return file.looksLikeXml() && ROOT.matcher(file.textHead()).find();
    }

    static void read(InputFile file, Set<OsmKind> wanted, OsmHandler handler) throws IOException {
        try {
            new OsmXmlReader(file, Xml.open(file.text()), handler).readAll(wanted);
        } catch (XMLStreamException e) {
            throw new InputException(
                    file.name() + ", line " + Xml.line(e) + ": unusable XML: " + Messages.printable(Xml.problem(e)), e);
        }
    }

    private void readAll(Set<OsmKind> wanted) throws XMLStreamException {
        while (nextBelow(-1)) {
            switch (xml.getLocalName()) {
                case "node" -> take(OsmKind.NODE, wanted);
                case "way" -> take(OsmKind.WAY, wanted);
                case "relation" -> take(OsmKind.RELATION, wanted);
                case "remark" -> DownloadFaults.checkRemark(file, text());
                case "error" -> throw DownloadFaults.incomplete(file, text());
                case "action" -> throw file.unusable("it is a list of changes, not a map; download the map itself");
                default -> {}
            }
        }
    }

    private void take(OsmKind kind, Set<OsmKind> wanted) throws XMLStreamException {
        long line = xml.getLocation().getLineNumber();
        refuseHistory(new Version(kind, attribute("id"), attribute("version")), line);
        boolean deleted =
                attribute("action").equals("delete") || attribute("visible").equals("false");
        // Overpass's `out geom` puts the places of nodes into the ways, and the ways into the relations.
        if (deleted || (kind == OsmKind.NODE && !wanted.contains(kind))) {
            return;
        }
        try {
            readElement(kind);
        } catch (IllegalArgumentException e) {
            if (kind != OsmKind.RELATION || wanted.contains(kind)) {
                handler.badElement(file.name(), line, "bad " + kind.word() + ": " + e.getMessage());
            }
        }
    }

    /** Nothing marks a history file in XML, but it has the versions of an element one after another. */
    private void refuseHistory(Version next, long line) {
        if (next.follows(previous)) {
            throw new InputException(file.name() + ", line " + line + ": " + next.kind.word() + " "
                    + Messages.quote(next.id) + " has several versions, so " + OsmFile.IS_HISTORY);
        }
        previous = next;
    }

    private void readElement(OsmKind kind) throws XMLStreamException {
        long id = id("id");
        double lon = kind == OsmKind.NODE ? number("lon") : Double.NaN;
        double lat = kind == OsmKind.NODE ? number("lat") : Double.NaN;
        Map<String, String> tags = new LinkedHashMap<>();
        LongArrayList nodes = new LongArrayList(0);
        List<OsmHandler.Member> ways = new ArrayList<>();
        for (int level = depth; nextBelow(level); ) {
            switch (xml.getLocalName()) {
                case "tag" -> {
                    String key = attribute("k");
                    tags.put(key, key.equals("name") ? file.exact(key, attribute("v")) : attribute("v"));
                }
                case "nd" -> {
                    if (kind == OsmKind.WAY) {
                        nodes.add(nodeOfWay());
                    }
                }
                case "member" -> {
                    if (attribute("type").equals("way")) {
                        ways.add(member());
                    }
                }
                case "error" -> throw DownloadFaults.incomplete(file, text());
                case "center" -> {
                    lon = number("lon");
                    lat = number("lat");
                }
                default -> {}
            }
            requireFew(tags.size() + nodes.size() + ways.size());
        }
        if (kind == OsmKind.NODE) {
            handler.node(id, lon, lat, tags);
        } else if (!Double.isNaN(lon)) {
            handler.centre(kind, id, lon, lat, tags);
        } else if (kind == OsmKind.WAY) {
            handler.way(id, nodes.toArray(), tags);
        } else {
            handler.relation(id, ways, tags);
        }
    }

    private OsmHandler.Member member() throws XMLStreamException {
        OsmHandler.Member member = new OsmHandler.Member(id("ref"), attribute("role"));
        LongArrayList nodes = new LongArrayList(0);
        for (int level = depth; nextBelow(level); ) {
            if (xml.getLocalName().equals("nd")) {
                nodes.add(nodeOfWay());
                requireFew(nodes.size());
            }
        }
        if (!nodes.isEmpty()) {
            handler.way(member.way(), nodes.toArray(), Map.of());
        }
        return member;
    }

    private long nodeOfWay() {
        if (attribute("lat").isEmpty()) {
            return xml.getAttributeCount() == 0 ? PlaceIds.NOWHERE : id("ref");
        }
        double lon = number("lon");
        double lat = number("lat");
        long id = attribute("ref").isEmpty() ? PlaceIds.of(lon, lat) : id("ref");
        handler.node(id, lon, lat, Map.of());
        return id;
    }

    private static void requireFew(int children) {
        if (children > MAX_CHILDREN) {
            throw new IllegalArgumentException("it has more than " + MAX_CHILDREN + " tags, nodes and members");
        }
    }

    /** The start of the text in the current element, which is read to its end. */
    private String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int level = depth; depth >= level; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (xml.hasText() && text.length() < MAX_REMARK_LENGTH) {
                text.append(xml.getText());
            }
        }
        return text.toString();
    }

    /** Moves to the next start tag, unless the element at this depth ends first. */
    private boolean nextBelow(int level) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                return true;
            } else if (event == XMLStreamConstants.END_ELEMENT && --depth < level) {
                break;
            }
        }
        return false;
    }

    private String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private double number(String name) {
        return Numbers.parse(name, attribute(name));
    }

    private long id(String name) {
        try {
            return Long.parseLong(attribute(name).strip());
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    name + " " + Messages.quote(attribute(name)) + " is not a whole number", e);
        }
    }
}
