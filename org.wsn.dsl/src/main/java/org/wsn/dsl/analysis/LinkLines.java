package org.wsn.dsl.analysis;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.scoping.Linking;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.syntax.Token;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.wsn.Link;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.Quantity;
import org.wsn.dsl.wsn.Sensor;
import org.wsn.dsl.wsn.WsnFactory;
import org.wsn.dsl.wsn.WsnPackage.Literals;

/**
 * Reads the links of a text straight from its tokens, and knows where their parts stand. Xtext's parser would take most
 * of an edit's time over the nodes that it keeps for thousands of them.
 */
final class LinkLines {
    private static final int FIRST_SHARE = 3;

    private LinkLines() {}

    /** Adds the links of a text without syntax errors to its network, which was parsed without them. */
    static void read(List<Item> items, Network network) {
        Function<String, Sensor> sensors = Linking.sensors(network);
        List<Link> links = new ArrayList<>(items.size());
        for (Item item : items) {
            Link link = WsnFactory.eINSTANCE.createLink();
            link.setFrom(sensors.apply(Names.read(item.tokens().get(1).text())));
            link.setTo(sensors.apply(Names.read(item.tokens().get(2).text())));
            link.setDelivery(quantity(share(item, false)));
            List<Token> back = share(item, true);
            link.setBack(back.isEmpty() ? null : quantity(back));
            links.add(link);
        }
        network.getLinks().addAll(links);
    }

    /** A share's number and then its unit; no tokens if it is not written. */
    private static List<Token> share(Item link, boolean back) {
        List<Token> tokens = link.tokens();
        int end = FIRST_SHARE;
        while (end < tokens.size() && !tokens.get(end).is("back")) {
            end++;
        }
        return back
                ? tokens.subList(Math.min(end + 1, tokens.size()), tokens.size())
                : tokens.subList(FIRST_SHARE, end);
    }

    private static Quantity quantity(List<Token> tokens) {
        Quantity quantity = WsnFactory.eINSTANCE.createQuantity();
        quantity.setValue(Double.parseDouble(tokens.get(0).text()));
        quantity.setUnit(
                tokens.size() == 1
                        ? null
                        : tokens.size() == 2
                                ? tokens.get(1).text()
                                : tokens.stream().skip(1).map(Token::text).collect(joining()));
        return quantity;
    }

    /** The place of a link or a share, or of one of their values; nothing for any other object. */
    static Optional<Span> span(EObject object, @Nullable EStructuralFeature feature, Syntax syntax) {
        if (!((object instanceof Quantity ? object.eContainer() : object) instanceof Link link)) {
            return Optional.empty();
        }
        Item item =
                syntax.all("link").get(((Network) link.eContainer()).getLinks().indexOf(link));
        List<Token> tokens = object instanceof Quantity ? share(item, object.equals(link.getBack())) : item.tokens();
        if (feature instanceof EReference reference) {
            int end = reference.equals(Literals.LINK__FROM) ? 1 : 2;
            tokens = reference.isContainment()
                    ? share(item, reference.equals(Literals.LINK__BACK))
                    : tokens.subList(end, end + 1);
        } else if (feature != null) {
            tokens = feature.equals(Literals.QUANTITY__VALUE) ? tokens.subList(0, 1) : tokens.subList(1, tokens.size());
        }
        return Optional.of(tokens.get(0).span().to(tokens.get(tokens.size() - 1).span()));
    }
}
