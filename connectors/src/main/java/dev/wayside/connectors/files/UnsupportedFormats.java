package dev.wayside.connectors.files;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names the formats that people often have and that no reader here takes. */
final class UnsupportedFormats {
    private static final String SAVE = "; save it as CSV";
    private static final String UNPACK = "; unpack it first";

    /** By the first bytes, one character for each. The first match counts. */
    private static final List<Signature> SIGNATURES = List.of(
            new Signature("PK\\x03\\x04.*(xl/|opendocument\\.spreadsheet)", "a spreadsheet (xlsx or ods)" + SAVE),
            new Signature("PK\\x03\\x04.{26}[\\w/ -]*\\.kml", "a KMZ archive" + UNPACK),
            new Signature("PK(\\x03\\x04|\\x05\\x06)", "a zip archive" + UNPACK),
            new Signature("\\xd0\\xcf\\x11\\xe0", "an old Office file (xls or doc)" + SAVE),
            new Signature("%PDF-", "a PDF document"),
            new Signature("\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a", "an image"),
            new Signature("BZh[1-9]1AY", "compressed with bzip2" + UNPACK),
            new Signature("\\xfd7zXZ", "compressed with xz" + UNPACK),
            new Signature("\\x28\\xb5\\x2f\\xfd", "compressed with zstd" + UNPACK),
            new Signature("7z\\xbc\\xaf|Rar!\\x1a", "a 7z or RAR archive" + UNPACK),
            new Signature(".{256}\\x00ustar", "a tar archive" + UNPACK),
            new Signature("SQLite format 3\\x00", "an SQLite database or GeoPackage" + SAVE),
            new Signature("PAR1\\x15", "a Parquet file" + SAVE),
            new Signature("\\x00\\x00\\x27\\x0a", "a shapefile; convert it to GeoJSON"),
            new Signature("[\\x0c\\x0e].{7}\\.FIT", "a Garmin FIT file; convert it to GPX"),
            new Signature("version https://git-lfs", "a Git LFS pointer; fetch the file with git lfs pull"));

    private record Signature(Pattern start, String description) {
        Signature(String start, String description) {
            this(Pattern.compile(start, Pattern.DOTALL), description);
        }
    }

    private UnsupportedFormats() {}

    static @Nullable String describe(String head) {
        return SIGNATURES.stream()
                .filter(signature -> signature.start.matcher(head).lookingAt())
                .map(Signature::description)
                .findFirst()
                .orElse(null);
    }
}
