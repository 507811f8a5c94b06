package org.aeroir.app.view.baseline;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import org.aeroir.app.ui.Ui;
import org.aeroir.baseline.Protocol;
import org.aeroir.baseline.run.BaselineParameters;
import org.aeroir.parameter.Schema;

/** The protocol and the options, in a menu whose button names what is chosen. */
final class MethodMenu extends MenuButton {
    MethodMenu(BaselineModel model, Consumer<Tuning> showForm) {
        setId("method");
        Schema<BaselineParameters> schema = Schema.of(BaselineParameters.class);
        Ui.explained(
                this,
                Stream.of("protocol", "nonNegative", "stiffnessLimit")
                        .map(schema::declaration)
                        .map(declared -> declared.label() + ". " + declared.help())
                        .collect(joining("\n\n")));
        for (Protocol protocol : Protocol.values()) {
            CheckMenuItem item = new CheckMenuItem(nameOf(protocol) + " protocol");
            Runnable refresh = () -> item.setSelected(
                    model.tuning.get().segments() == null && model.tuning.get().protocol() == protocol);
            item.setOnAction(event -> {
                model.settle(model.tuning.get().withProtocol(protocol));
                refresh.run();
            });
            model.tuning.subscribe(tuning -> refresh.run());
            getItems().add(item);
        }
        CheckMenuItem nonNegative =
                new CheckMenuItem(schema.declaration("nonNegative").label());
        CheckMenuItem stiffnessLimit =
                new CheckMenuItem(schema.declaration("stiffnessLimit").label());
        Stream.of(nonNegative, stiffnessLimit)
                .forEach(option -> option.setOnAction(event -> model.settle(
                        model.tuning.get().withOptions(nonNegative.isSelected(), stiffnessLimit.isSelected()))));
        getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        nonNegative,
                        stiffnessLimit,
                        new SeparatorMenuItem(),
                        Ui.item(
                                "Own segments…",
                                () -> showForm.accept(model.tuning.get().withOwnSegments())),
                        Ui.item("All parameters…", () -> showForm.accept(model.tuning.get())));
        model.tuning.subscribe(tuning -> {
            nonNegative.setSelected(tuning.nonNegative());
            stiffnessLimit.setSelected(tuning.stiffnessLimit());
            setText((tuning.segments() == null ? nameOf(tuning.protocol()) + " protocol" : "Own segments")
                    + (tuning.nonNegative() ? ", non-negative" : "")
                    + (tuning.stiffnessLimit() ? "" : ", no limit"));
        });
    }

    private static String nameOf(Protocol protocol) {
        return protocol.name().charAt(0) + protocol.name().substring(1).toLowerCase(Locale.ROOT);
    }
}
