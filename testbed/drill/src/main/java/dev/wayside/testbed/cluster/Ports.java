package dev.wayside.testbed.cluster;

import dev.wayside.connectors.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The loopback ports that a cluster's processes must agree on. */
record Ports(int kafka, int rest, int controller, int rpc, int zooKeeper) {
    static final String HOST = "127.0.0.1";
    private static final int MAX = 65_535;

    /** Checks that the two are free, and picks the others. 0 stands for any free port. */
    static Ports choose(int kafka, int rest) throws IOException {
        try (ServerSocket first = claim(kafka, "--kafka-port");
                ServerSocket second = claim(rest, "--rest-port");
                ServerSocket controller = listen(0);
                ServerSocket rpc = listen(0);
                ServerSocket zooKeeper = listen(0)) {
            return new Ports(
                    first.getLocalPort(),
                    second.getLocalPort(),
                    controller.getLocalPort(),
                    rpc.getLocalPort(),
                    zooKeeper.getLocalPort());
        }
    }

    static Ports read(Path file) throws IOException {
        String text = Files.readString(file).strip();
        if (!text.matches("\\d{1,5}( \\d{1,5}){3,4}")) {
            throw new InputException(file + " is damaged; stop the cluster and start it again");
        }
        int[] ports = Stream.of(text.split(" ")).mapToInt(Integer::parseInt).toArray();
        return new Ports(ports[0], ports[1], ports[2], ports[3], ports.length > 4 ? ports[4] : 0);
    }

    void write(Path file) throws IOException {
        Files.writeString(file, kafka + " " + rest + " " + controller + " " + rpc + " " + zooKeeper + "\n");
    }

    static String address(int port) {
        return HOST + ":" + port;
    }

    private static ServerSocket claim(int port, String option) {
        if (port < 0 || port > MAX) {
            throw new InputException("Invalid option: " + option + " must be between 0 and " + MAX);
        }
        try {
            return listen(port);
        } catch (IOException e) {
            throw new InputException(
                    "cannot listen on " + address(port) + " (" + e.getMessage()
                            + "); stop what uses the port, or choose another with " + option,
                    e);
        }
    }

    private static ServerSocket listen(int port) throws IOException {
        return new ServerSocket(port, 1, InetAddress.getAllByName(HOST)[0]);
    }
}
