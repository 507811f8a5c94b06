package org.aeroir.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run a parameter file, of one package or a chain of them.")
final class RunCommand extends Subcommand {
    @Parameters(paramLabel = "PARAMETERS.json", description = "See aeroir template.")
    @SuppressWarnings("NullAway.Init")
    Path parameters;

    @Option(names = "--out", paramLabel = "DIR", description = "Default: beside the parameter file.")
    @Nullable
    Path out;

    @Override
    public Integer call() {
        return runParameterFile(parameters, out);
    }
}
