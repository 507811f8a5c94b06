package org.aeroir.app.shell;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.aeroir.app.session.Messages;
import org.aeroir.app.session.Services;
import org.aeroir.app.session.Tasks;
import org.aeroir.app.ui.Ui;
import org.aeroir.text.Words;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The bottom line: the last message, the running job with its Cancel button, and the count of problems. */
final class StatusLine extends HBox {
    StatusLine(Services services, Optional<Workspace> workspace) {
        getStyleClass().addAll("bar", "status-line");
        Label message = Ui.withId("status", Ui.label(""));
        message.setMinWidth(0);
        message.textProperty().bind(services.messages().status());

        ObservableValue<Tasks.Entry> job = Bindings.createObjectBinding(
                () -> services.tasks().running().stream().findFirst().orElse(null),
                services.tasks().running());
        Label activity = Ui.label("");
        activity.textProperty().bind(job.flatMap(Tasks.Entry::state));
        ProgressBar progress = Ui.styled(new ProgressBar(), Styles.SMALL);
        progress.progressProperty().bind(job.flatMap(Tasks.Entry::fraction).orElse(0));
        HBox running = Ui.unshrinkable(Ui.styled(
                Ui.bar(
                        activity,
                        progress,
                        Ui.explained(
                                Ui.button("Cancel", () -> job.getValue().cancel(), Styles.FLAT),
                                "Stop this job. Nothing of it is kept.")),
                "tight"));
        running.visibleProperty().bind(job.map(entry -> true).orElse(false));
        running.managedProperty().bind(running.visibleProperty());
        getChildren().addAll(message, Ui.spacer(), running);

        workspace.ifPresent(open -> {
            ObservableList<Messages.Message> all = services.messages().all();
            Button problems = Ui.button("", () -> open.docking().show(Workspace.PROBLEMS), Styles.FLAT, Styles.DANGER);
            Ui.explained(problems, "Show the warnings and errors.").setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
            problems.textProperty()
                    .bind(Bindings.createStringBinding(() -> Words.count(all.size(), "problem", "problems"), all));
            problems.visibleProperty().bind(Bindings.isNotEmpty(all));
            problems.managedProperty().bind(problems.visibleProperty());
            Label simulated = Ui.unshrinkable(Ui.label("Simulated data", "badge"));
            open.session()
                    .active()
                    .subscribe(active -> Ui.setShown(
                            simulated,
                            active.filter(shown -> shown.spectra().samples().isSimulated())
                                    .isPresent()));
            getChildren().addAll(problems, simulated);
        });
    }
}
