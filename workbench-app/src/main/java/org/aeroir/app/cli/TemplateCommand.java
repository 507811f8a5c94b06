package org.aeroir.app.cli;

import org.aeroir.parameter.Json;
import org.aeroir.run.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "template", description = "Print a parameter file with every key at its default.")
final class TemplateCommand extends Subcommand {
    @Parameters(paramLabel = "PACKAGE", description = "See aeroir packages.")
    String id = "";

    @Override
    public Integer call() {
        terminal().out().print(Json.pretty(Job.template(aeroir.plugins().require(id))));
        return Terminal.DONE;
    }
}
