package org.aeroir.app.shell;

import static org.aeroir.app.shell.MenuItems.forRun;
import static org.aeroir.app.shell.MenuItems.keyed;
import static org.aeroir.app.shell.MenuItems.menu;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.aeroir.app.session.ProjectActions;
import org.aeroir.app.session.Session;
import org.aeroir.app.session.UndoHistory;
import org.aeroir.app.ui.Ui;
import org.aeroir.app.view.spectra.SampleEdits;

/** Undo, the selection, and changes to samples, data sets and runs. */
final class EditMenu {
    private EditMenu() {}

    static Menu of(Session session) {
        UndoHistory history = session.history();
        Menu edit = menu(
                "_Edit",
                keyed("Shortcut+Z", historyItem("Undo", history.done(), history::undo)),
                keyed("Shortcut+Y", historyItem("Redo", history.undone(), history::redo)),
                new SeparatorMenuItem(),
                Ui.item(
                        "Select all samples",
                        () -> session.active()
                                .getValue()
                                .ifPresent(active -> session.selection()
                                        .set(active.spectra().samples().names()))),
                keyed(
                        "Shortcut+Shift+A",
                        Ui.item("Select none", () -> session.selection().set(List.of()))),
                new SeparatorMenuItem());
        edit.getItems().addAll(new SampleEdits(session).items(true));
        MenuItem removeSet = Ui.item(
                "Remove the data set",
                () -> session.active()
                        .getValue()
                        .ifPresent(active -> new ProjectActions(session).remove(active.set())));
        removeSet.disableProperty().bind(session.active().map(Optional::isEmpty));
        edit.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        forRun(session, "Remove the run", new ProjectActions(session)::remove),
                        removeSet);
        return edit;
    }

    private static MenuItem historyItem(String verb, ObservableList<UndoHistory.Edit> edits, Runnable action) {
        MenuItem item = Ui.item(verb, action);
        item.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> edits.isEmpty() ? verb : verb + " " + edits.get(0).name(), edits));
        item.disableProperty().bind(Bindings.isEmpty(edits));
        return item;
    }
}
