package org.aeroir.app.help;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.image.ImageView;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.aeroir.app.ui.Ui;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;

/**
 * Turns the words, links and pictures of one block of Markdown into flowing text.
 *
 * @param pictures makes the picture that a link names
 */
record Inlines(Consumer<String> onLink, Function<String, Optional<ImageView>> pictures) {
    static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    static String plainText(Node node) {
        if (node instanceof org.commonmark.node.Text text) {
            return text.getLiteral();
        }
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        if (node instanceof HardLineBreak) {
            return "\n";
        }
        return node instanceof SoftLineBreak
                ? " "
                : children(node).stream().map(Inlines::plainText).collect(joining());
    }

    TextFlow flow(Node block) {
        TextFlow flow = Ui.styled(new TextFlow(), "prose");
        children(block).forEach(child -> flow.getChildren().addAll(pieces(child)));
        return flow;
    }

    private List<javafx.scene.Node> pieces(Node node) {
        if (node instanceof Image image) {
            Optional<ImageView> picture = pictures.apply(image.getDestination());
            picture.ifPresent(view -> view.setAccessibleText(plainText(image)));
            return List.of(picture.isPresent() ? picture.get() : Ui.styled(new Text(plainText(image)), "words"));
        }
        if (node instanceof Link link) {
            Hyperlink control = new Hyperlink(plainText(link));
            control.setMnemonicParsing(false);
            Ui.explained(control, link.getDestination());
            control.setOnAction(event -> onLink.accept(link.getDestination()));
            return List.of(control);
        }
        if (node instanceof Emphasis || node instanceof StrongEmphasis) {
            return children(node).stream()
                    .flatMap(child -> pieces(child).stream())
                    .map(piece -> Ui.styled(piece, node instanceof Emphasis ? "emphasis" : "strong"))
                    .toList();
        }
        return List.of(Ui.styled(new Text(plainText(node)), node instanceof Code ? "literal" : "words"));
    }
}
