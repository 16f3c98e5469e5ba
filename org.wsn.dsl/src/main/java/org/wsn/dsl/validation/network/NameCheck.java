package org.wsn.dsl.validation.network;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.scoping.Linking;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.dsl.validation.core.ModelCheck;
import org.wsn.dsl.validation.core.Remedy;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wsn.Named;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.WsnPackage.Literals;

/** Each name can be written and shown, and is the only one of its kind. */
public class NameCheck extends ModelCheck {
    private static final int LONGEST_NAME = 200;

    @Check
    void names(Network network) {
        check(List.of(network), "network");
        check(
                Linking.targets(network, Literals.AIMED__PLACE),
                network.getSites().isEmpty() ? "node" : "node or site");
        check(network.getZones(), "zone");
        check(network.getMissions(), "mission");
    }

    private void check(List<? extends Named> all, String kind) {
        Evaluation evaluation = evaluation();
        Set<String> taken = all.stream().map(Named::getName).collect(Collectors.toCollection(HashSet::new));
        Set<String> seen = new HashSet<>();
        for (Named named : all) {
            String name = named.getName();
            Where where = Where.of(named, Literals.NAMED__NAME);
            if (name.isBlank() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
                report(
                        Code.BAD_NAME,
                        where,
                        "A name needs 1 to " + LONGEST_NAME
                                + " characters, and no tabs or control characters. Rename this " + kind + ".");
            } else if (!seen.add(name) && !evaluation.isFull(Code.BAD_NAME)) {
                String other = Names.unused(name, taken);
                taken.add(other);
                report(
                        Code.BAD_NAME,
                        where,
                        "There is already a " + kind + " called " + Names.show(name) + ". Give this one another name.",
                        Remedy.changeTo(named, Literals.NAMED__NAME, Names.write(other)));
            }
        }
    }
}
