package dev.wayside.connectors.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;

/**
 * Decides what is kept of the features that {@link GeoJsonWalker#stream} finds, and so bounds their memory. A method
 * that is given the parser finds it at a value's first token, and must leave it at the last. Lines are the parser's.
 */
public interface FeatureReader {
    /** A feature or a collection begins; which of them is not yet known. */
    void beginObject();

    /** Reads any member but a collection's features, and puts what is needed later into the object. */
    void readMember(JsonParser json, ObjectNode object, String name) throws IOException;

    /**
     * Takes an object that has ended and is no collection.
     *
     * @param outermost whether it lies in no array or collection
     */
    void endFeature(ObjectNode feature, long line, boolean outermost);

    /** Reads a value that stands where a feature should. */
    void readNonObject(JsonParser json, long line) throws IOException;
}
