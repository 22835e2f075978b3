package dev.wayside.research.evaluate;

import dev.wayside.connectors.files.Messages;
import java.util.Locale;

/** Writes the few shapes of a chart. */
final class Svg {
    private final StringBuilder xml = new StringBuilder();

    Svg(int width, int height, String title) {
        xml.append(String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\" "
                        + "role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"12\" fill=\"#222\">\n"
                        + "<title>%3$s</title>\n",
                width,
                height,
                escaped(title)));
        rect(0, 0, width, height, "fill=\"#fff\"");
    }

    void text(double x, double y, String style, String text) {
        xml.append(
                String.format(Locale.ROOT, "<text x=\"%.1f\" y=\"%.1f\" %s>%s</text>\n", x, y, style, escaped(text)));
    }

    void line(double x1, double y1, double x2, double y2, String style) {
        xml.append(String.format(Locale.ROOT, "<path d=\"M%.1f %.1fL%.1f %.1f\" %s/>\n", x1, y1, x2, y2, style));
    }

    void rect(double x, double y, double width, double height, String style) {
        xml.append(String.format(
                Locale.ROOT,
                "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" %s/>\n",
                x,
                y,
                width,
                height,
                style));
    }

    String finish() {
        return xml + "</svg>\n";
    }

    private static String escaped(String text) {
        return Messages.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
