package org.aeroir.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import org.aeroir.parameter.Json;
import org.aeroir.run.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "template", description = "Print a parameter file with every key at its default.")
final class TemplateCommand extends Subcommand {
    @Parameters(
            paramLabel = "PACKAGE",
            description = "See aeroir packages; or chain, for an example of several in a row.")
    String id = "";

    @Override
    public Integer call() throws IOException {
        terminal()
                .out()
                .print(
                        id.equals("chain")
                                ? chain()
                                : Json.pretty(Job.template(aeroir.plugins().require(id))));
        return Terminal.DONE;
    }

    private static String chain() throws IOException {
        try (InputStream example = requireNonNull(TemplateCommand.class.getResourceAsStream("chain.json"))) {
            return new String(example.readAllBytes(), UTF_8);
        }
    }
}
