package org.aeroir.app.shell;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.aeroir.app.session.Choosers;

/** The operating system's file dialogs. Each opens where the last one ended. */
public final class SystemChoosers implements Choosers {
    private final Window owner;
    private File place = new File("").getAbsoluteFile();

    public SystemChoosers(Window owner) {
        this.owner = owner;
    }

    @Override
    public List<Path> open(String title, String extension) {
        FileChooser chooser = chooser(title);
        if (!extension.isEmpty()) {
            chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("*" + extension, "*" + extension));
        }
        return requireNonNullElse(chooser.showOpenMultipleDialog(owner), List.<File>of()).stream()
                .map(this::visited)
                .toList();
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(place.isDirectory() ? place : null);
        return Optional.ofNullable(chooser.showDialog(owner)).map(this::visited);
    }

    @Override
    public Optional<Path> save(String title, String suggestedName) {
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(suggestedName);
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(this::visited);
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(place.isDirectory() ? place : null);
        return chooser;
    }

    private Path visited(File chosen) {
        place = chosen.isDirectory() ? chosen : requireNonNullElse(chosen.getParentFile(), place);
        return chosen.toPath();
    }
}
