package dev.wayside.testbed;

import dev.wayside.cli.terminal.RootCommand;
import dev.wayside.cli.terminal.Terminal;
import dev.wayside.testbed.cluster.ClusterCommand;
import dev.wayside.testbed.drill.FaultDrillCommand;
import java.util.List;

/** The entry point of the commands that need a checkout. */
public final class TestbedMain {
    public static final List<Class<?>> COMMANDS = List.of(ClusterCommand.class, FaultDrillCommand.class);

    private TestbedMain() {}

    public static void main(String[] args) {
        System.exit(RootCommand.run(COMMANDS, Terminal.ofProcess(), args));
    }
}
