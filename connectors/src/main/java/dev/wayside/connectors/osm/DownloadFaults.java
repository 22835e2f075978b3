package dev.wayside.connectors.osm;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.Messages;
import java.util.regex.Pattern;

/** A server that gives up in mid-answer still ends the file properly, and says so only within it. */
public final class DownloadFaults {
    private static final Pattern FAILURE = Pattern.compile("(?i)\\berror\\b|timed out|out of (memory|time)");

    private DownloadFaults() {}

    /** Refuses the file if Overpass's remark is an error, and passes on any other. */
    static void checkRemark(InputFile file, String remark) {
        if (FAILURE.matcher(remark).find()) {
            throw incomplete(file, remark);
        } else if (!remark.isBlank()) {
            file.warn("it has the remark " + quote(remark));
        }
    }

    public static InputException incomplete(InputFile file, String serversWords) {
        return file.unusable("the download is incomplete, since the server wrote " + quote(serversWords)
                + "; download it again, with a smaller area or higher limits");
    }

    private static String quote(String words) {
        return "'" + Messages.excerpt(words.strip()) + "'";
    }
}
