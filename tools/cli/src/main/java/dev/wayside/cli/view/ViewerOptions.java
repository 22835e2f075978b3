package dev.wayside.cli.view;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.client.Fleet;
import dev.wayside.viewer.Streets;
import dev.wayside.viewer.ViewerServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the viewer listens, for {@code view} and {@code demo}. */
public final class ViewerOptions {
    private static final int USUAL_PORT = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description =
                    "Where the viewer listens (default: ${DEFAULT-VALUE}). It has no login, and shows where people are.")
    private String host = "127.0.0.1";

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The viewer's port; 0 for any (default: 8080, or any if that is taken).")
    private @Nullable Integer port;

    @Option(
            names = "--allow-origin",
            paramLabel = "ORIGIN",
            description =
                    "Let pages from this origin, such as http://localhost:5173, read the stream. Repeat it for more.")
    private List<String> origins = new ArrayList<>();

    public ViewerServer serve(Fleet fleet, Streets streets) {
        try {
            try {
                return new ViewerServer(address(Objects.requireNonNullElse(port, USUAL_PORT)), fleet, streets, origins);
            } catch (BindException e) {
                if (port != null) {
                    throw e;
                }
                return new ViewerServer(address(0), fleet, streets, origins);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    "the viewer cannot listen on " + host + (port == null ? "" : ":" + port) + " (" + e.getMessage()
                            + "); check --host and --port",
                    e);
        }
    }

    private InetSocketAddress address(int number) {
        return new InetSocketAddress(host, number);
    }
}
