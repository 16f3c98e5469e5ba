package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.wsn.dsl.wsn.WsnPackage;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.tests.support.Checkout;

/** Draws the metamodel for the manual. After a change to it, copy target/metamodel.svg to docs/images. */
class MetamodelDiagramTest {
    private static final int WIDTH = 215;
    private static final int COLUMN = 265;
    private static final int LINE = 16;
    private static final int GAP = 12;

    private final StringBuilder svg = new StringBuilder();
    private final Set<EClass> drawn = new HashSet<>();
    private final int[] bottoms = new int[4];

    @Test
    void theManualShowsTheMetamodelAsItIs() throws IOException {
        tree(Literals.NETWORK, 0, 0);
        // Values and supertypes are used all over, so they stand apart, without lines.
        for (EClass type : WsnPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .toList()) {
            if (!drawn.contains(type)) {
                box(type, 0, bottoms[0] + GAP, "#f4f4f4");
            }
        }
        String picture =
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>\n<rect width='100%%' height='100%%' fill='white'/>\n%s</svg>\n"
                        .formatted(
                                3 * COLUMN + WIDTH + 2 * GAP,
                                IntStream.of(bottoms).max().orElseThrow() + GAP,
                                svg);
        Files.writeString(Path.of("target/metamodel.svg"), picture);
        assertThat(Checkout.read(Checkout.ROOT.resolve("docs/images/metamodel.svg")))
                .isEqualTo(picture);
    }

    /** Draws a class and, to its right, those that it alone contains. Returns its top. */
    private int tree(EClass type, int column, int least) {
        int top = box(type, column, Math.max(least, bottoms[column] + GAP), "#e8f0fa");
        for (EReference part : type.getEReferences()) {
            if (part.isContainment()
                    && !List.of(Literals.QUANTITY, Literals.BATTERY, Literals.POSITION, Literals.FLOW)
                            .contains(part.getEReferenceType())) {
                int from = top + (type.getEStructuralFeatures().indexOf(part) + 2) * LINE;
                int to = tree(part.getEReferenceType(), column + 1, top - (column == 0 ? 0 : 2 * LINE)) + LINE / 2;
                int x = GAP + column * COLUMN + WIDTH;
                svg.append("<path d='M%d %d l5 -4 l5 4 l-5 4 z m10 0 L%d %d' stroke='#555' fill='#555'/>\n"
                        .formatted(x, from, x + COLUMN - WIDTH, to));
            }
        }
        return top;
    }

    private int box(EClass type, int column, int top, String colour) {
        int x = GAP + column * COLUMN;
        int height = (type.getEStructuralFeatures().size() + 1) * LINE + GAP;
        String parents =
                type.getESuperTypes().stream().map(ENamedElement::getName).collect(Collectors.joining(", "));
        svg.append("<rect x='%d' y='%d' width='%d' height='%d' fill='%s' stroke='#555'/>\n"
                .formatted(x, top, WIDTH, height, colour));
        svg.append("<text x='%d' y='%d' font-weight='bold'>%s</text>\n"
                .formatted(x + 6, top + LINE, type.getName() + (parents.isEmpty() ? "" : " : " + parents)));
        int y = top + LINE + 4;
        for (EStructuralFeature feature : type.getEStructuralFeatures()) {
            y += LINE;
            String count =
                    feature.isMany() ? " [" + feature.getLowerBound() + "..*]" : feature.isRequired() ? "" : " [0..1]";
            svg.append("<text x='%d' y='%d'>%s: %s%s</text>\n"
                    .formatted(x + 6, y, feature.getName(), feature.getEType().getName(), count));
        }
        drawn.add(type);
        bottoms[column] = top + height;
        return top;
    }
}
