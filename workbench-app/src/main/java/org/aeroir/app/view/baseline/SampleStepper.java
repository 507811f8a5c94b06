package org.aeroir.app.view.baseline;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.aeroir.app.session.Session;
import org.aeroir.app.ui.Ui;
import org.kordamp.ikonli.feather.Feather;

/** Steps through the samples, in their own order or worst NAF first. */
final class SampleStepper extends HBox {
    private final Session session;
    private final BaselineModel model;
    private final CheckBox worstFirst = Ui.unshrinkable(new CheckBox("Worst NAF first"));
    private final Label position = Ui.withId("position", Ui.label(""));

    SampleStepper(Session session, BaselineModel model) {
        this.session = session;
        this.model = model;
        getStyleClass().addAll("bar", "tight");
        position.setMinWidth(84);
        position.setAlignment(Pos.CENTER);
        Ui.explained(worstFirst, "Orders the samples by the greater NAF of their segments, with the blanks last.");
        worstFirst.setOnAction(event -> {
            if (worstFirst.isSelected()) {
                order().stream()
                        .findFirst()
                        .ifPresent(name -> session.selection().set(List.of(name)));
            }
            refresh();
        });
        getChildren()
                .addAll(
                        Ui.iconButton(Feather.CHEVRON_LEFT, "Previous sample (left or up arrow)", () -> step(-1)),
                                position,
                        Ui.iconButton(Feather.CHEVRON_RIGHT, "Next sample (right or down arrow)", () -> step(1)),
                                worstFirst);
        Stream.of(model.sample, model.wholeSet)
                .forEach(source -> source.addListener((property, before, after) -> refresh()));
    }

    void step(int by) {
        List<String> order = order();
        if (!order.isEmpty()) {
            int place = model.shownName().map(order::indexOf).orElse(-1);
            session.selection().set(List.of(order.get(Math.max(0, Math.min(order.size() - 1, place + by)))));
        }
    }

    private List<String> order() {
        return model.wholeSet
                .get()
                .filter(set -> worstFirst.isSelected())
                .map(WholeSet::worstFirst)
                .orElseGet(model::names);
    }

    private void refresh() {
        List<String> order = order();
        int place = model.shownName().map(order::indexOf).orElse(-1);
        position.setText(place < 0 ? "Left out" : (place + 1) + " of " + order.size());
    }
}
