package org.aeroir.app;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Where the installed launchers start. They read no variable, so to heed {@code AEROIR_JAVA_OPTIONS} the program is started
 * again in a second Java.
 */
public final class InstalledMain {
    private InstalledMain() {}

    public static void main(String[] arguments) throws InterruptedException {
        String options = System.getenv("AEROIR_JAVA_OPTIONS");
        if (options == null || options.isBlank()) {
            Main.main(arguments);
            return;
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of(options.strip().split("\\s+", -1)));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments));
        try {
            Process program = new ProcessBuilder(command).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                program.destroy();
                program.onExit().join();
            }));
            System.exit(program.waitFor());
        } catch (IOException e) {
            System.err.println("Error: Java cannot be started with AEROIR_JAVA_OPTIONS: " + e.getMessage()
                    + ". Unset it, or install the program again.");
            System.exit(1);
        }
    }
}
