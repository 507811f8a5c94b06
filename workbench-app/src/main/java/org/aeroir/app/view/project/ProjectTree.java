package org.aeroir.app.view.project;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.BorderPane;
import org.aeroir.app.session.Exports;
import org.aeroir.app.session.Navigation;
import org.aeroir.app.session.ProjectActions;
import org.aeroir.app.session.Session;
import org.aeroir.app.ui.Ui;
import org.aeroir.project.DataSet;
import org.aeroir.text.Words;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The project's data sets with their samples, and its runs. */
public final class ProjectTree extends BorderPane {
    /** A line of the tree, and what a click on it does. */
    private record Entry(
            String text,
            String detail,
            @Nullable Ikon icon,
            boolean current,
            Runnable choose,
            Supplier<List<MenuItem>> menu) {}

    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    /** A tree cannot be searched, so the samples of a larger set are listed by the Spectra view alone. */
    private static final int MOST_LISTED = 10_000;

    private final Session session;
    private final Navigation navigation;
    private final ProjectActions actions;
    private final TreeItem<Entry> dataSets = heading("Data sets");
    private final TreeItem<Entry> runs = heading("Runs");
    private final TreeView<Entry> tree = Ui.withId(
            "project-tree",
            Ui.styled(
                    Ui.named(new TreeView<Entry>(new TreeItem<>()), "Data sets and runs"),
                    Styles.DENSE,
                    Tweaks.EDGE_TO_EDGE));
    private final TreeItem<Entry> samples = new TreeItem<>();
    private List<String> listedNames = List.of();

    public ProjectTree(Session session, Navigation navigation) {
        this.session = session;
        this.navigation = navigation;
        actions = new ProjectActions(session);
        tree.setShowRoot(false);
        tree.getRoot().getChildren().addAll(List.of(dataSets, runs));
        tree.setCellFactory(view -> new EntryCell());
        Ui.onEnter(tree, () -> selected().ifPresent(entry -> entry.choose().run()));
        // The tree's and not each cell's, so that the menu key opens it too.
        Ui.onChange(
                () -> tree.setContextMenu(selected()
                        .map(entry -> entry.menu().get().toArray(MenuItem[]::new))
                        .filter(items -> items.length > 0)
                        .map(ContextMenu::new)
                        .orElse(null)),
                tree.getSelectionModel().selectedItemProperty());
        tree.addEventFilter(KeyEvent.KEY_PRESSED, this::openMenuOnItsKeys);
        setCenter(tree);
        Label place = Ui.explained(
                Ui.label(session.project().file().getFileName().toString(), Styles.TEXT_MUTED, Styles.TEXT_SMALL),
                session.project().file().toString());
        setBottom(Ui.bar(Ui.iconButton(Feather.PLUS, "Import spectra or metadata", actions::importChosenFiles), place));
        setMinWidth(120);
        session.dataSets().subscribe(this::listDataSets);
        session.active().subscribe(active -> listDataSets());
        session.runs().subscribe(this::listRuns);
        session.shownRun().subscribe(run -> listRuns());
        session.selection().names().subscribe(names -> followSelection());
    }

    @Override
    public void requestFocus() {
        if (selected().isEmpty()) {
            tree.getSelectionModel().select(samples);
        }
        tree.requestFocus();
    }

    /** Only Windows opens a context menu from the keyboard by itself. */
    private void openMenuOnItsKeys(KeyEvent event) {
        boolean asked =
                event.getCode() == KeyCode.CONTEXT_MENU || (event.getCode() == KeyCode.F10 && event.isShiftDown());
        if (asked && tree.getContextMenu() != null) {
            tree.getContextMenu().show(tree, Side.RIGHT, 0, 0);
            event.consume();
        }
    }

    private Optional<Entry> selected() {
        return Optional.ofNullable(tree.getSelectionModel().getSelectedItem()).map(TreeItem::getValue);
    }

    /** A selection under the heading moves to the current item, from where the arrow keys then go on. */
    private void list(TreeItem<Entry> heading, List<TreeItem<Entry>> items) {
        TreeItem<Entry> before = tree.getSelectionModel().getSelectedItem();
        boolean wasHere = before != null && heading.equals(before.getParent());
        heading.getChildren().clear();
        heading.getChildren().setAll(items.isEmpty() ? List.of(heading("None yet")) : items);
        if (wasHere) {
            items.stream().filter(item -> item.getValue().current()).forEach(tree.getSelectionModel()::select);
        }
    }

    private void listDataSets() {
        Optional<Session.Active> active = session.active().getValue();
        List<String> names =
                active.map(shown -> shown.spectra().samples().names()).orElse(List.of());
        if (!names.equals(listedNames)) {
            listedNames = names;
            samples.getChildren()
                    .setAll(names.stream()
                            .limit(names.size() > MOST_LISTED ? 0 : MOST_LISTED)
                            .map(name -> new TreeItem<>(new Entry(
                                    name,
                                    "",
                                    null,
                                    false,
                                    () -> session.selection().set(List.of(name)),
                                    List::of)))
                            .toList());
        }
        List<TreeItem<Entry>> items = new ArrayList<>();
        for (DataSet set : session.dataSets().filtered(DataSet::isImported)) {
            boolean current = active.filter(shown -> shown.set().equals(set)).isPresent();
            TreeItem<Entry> item = current ? samples : new TreeItem<>();
            item.setValue(new Entry(
                    set.name(),
                    Words.count(set.size(), "spectrum", "spectra"),
                    Feather.DATABASE,
                    current,
                    () -> session.activate(set),
                    () -> List.of(Ui.item("Remove", () -> actions.remove(set)))));
            items.add(item);
        }
        list(dataSets, items);
    }

    private void listRuns() {
        list(
                runs,
                session.runs().stream()
                        .map(run -> new TreeItem<>(new Entry(
                                session.services().nameOf(run),
                                Ui.time(run.created()),
                                run.problems().isEmpty() ? Feather.CHECK_CIRCLE : Feather.ALERT_TRIANGLE,
                                session.shownRun().get().equals(Optional.of(run)),
                                () -> {
                                    session.shownRun().set(Optional.of(run));
                                    navigation.showResults();
                                },
                                () -> List.of(
                                        Ui.item("Export as a folder…", () -> new Exports(session).toFolder(run)),
                                        Ui.item("Export as a zip…", () -> new Exports(session).toZip(run)),
                                        Ui.item("Change its parameters", () -> navigation.revisit(run)),
                                        Ui.item("Remove", () -> actions.remove(run))))))
                        .toList());
    }

    private void followSelection() {
        int place = session.selection().current().map(listedNames::indexOf).orElse(-1);
        if (place >= 0
                && place < samples.getChildren().size()
                && samples.isExpanded()
                && !samples.getChildren()
                        .get(place)
                        .equals(tree.getSelectionModel().getSelectedItem())) {
            tree.getSelectionModel().select(samples.getChildren().get(place));
            tree.scrollTo(Math.max(0, tree.getSelectionModel().getSelectedIndex() - 5));
        }
    }

    private static TreeItem<Entry> heading(String text) {
        TreeItem<Entry> item = new TreeItem<>(new Entry(text, "", null, false, () -> {}, List::of));
        item.setExpanded(true);
        return item;
    }

    private static final class EntryCell extends TreeCell<Entry> {
        EntryCell() {
            setPrefWidth(0);
            setOnMouseClicked(event -> {
                if (event.getButton() == MouseButton.PRIMARY && getItem() != null) {
                    getItem().choose().run();
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Entry entry, boolean empty) {
            super.updateItem(entry, empty);
            setText(entry == null ? null : entry.text());
            setGraphic(entry == null || entry.icon() == null ? null : new FontIcon(entry.icon()));
            setTooltip(entry == null ? null : new Tooltip((entry.text() + "\n" + entry.detail()).strip()));

            pseudoClassStateChanged(CURRENT, entry != null && entry.current());
        }
    }
}
