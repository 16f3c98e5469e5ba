package org.wsn.dsl.validation.core;

import com.google.inject.Inject;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Fix;
import org.wsn.dsl.validation.ModelValidator;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.Routes;
import org.wsn.dsl.wsn.Tour;
import org.wsn.dsl.wsn.WsnPackage;

/** What all checks share. They know only the model, so one that never was text gets the same findings. */
public abstract class ModelCheck extends AbstractDeclarativeValidator {
    /** What new stays and routes can put right in a tour. */
    private static final Set<Code> OF_STAYS = EnumSet.of(
            Code.STALE_TOUR,
            Code.BATTERY_OVERDRAWN,
            Code.STAY_TOO_SHORT,
            Code.BAD_ROUTE,
            Code.BUSY_CHANNEL,
            Code.DUTY_CYCLE,
            Code.UNBALANCED,
            Code.BUFFER_OVERFLOW);

    /** The setup registers {@link ModelValidator} alone, which runs the others. */
    @Override
    @Inject
    @SuppressWarnings("UnusedVariable")
    public void register(EValidatorRegistrar registrar) {}

    @Override
    protected List<EPackage> getEPackages() {
        return List.of(WsnPackage.eINSTANCE);
    }

    @Override
    public boolean isLanguageSpecific() {
        return false;
    }

    /**
     * Xtext would swallow a fault of a check, and the model would pass. A guard's exception is no fault, but its class
     * is hidden.
     */
    @Override
    protected void handleExceptionDuringValidation(Throwable fault) {
        if (!fault.getClass().getSimpleName().equals("GuardException")) {
            throw new IllegalStateException("A check failed", fault);
        }
    }

    /** What the model amounts to. This ends the calling check if the model lacks parts that any text would have. */
    protected final Evaluation evaluation() {
        Evaluation evaluation = current();
        guard(evaluation.isWellFormed());
        return evaluation;
    }

    protected final Evaluation current() {
        Map<Object, Object> context = getContext();
        Object known = context.get(Evaluation.class);
        EObject root = EcoreUtil.getRootContainer(getCurrentObject());
        guard(root instanceof Network);
        if (known instanceof Evaluation evaluation && evaluation.root.equals(root)) {
            return evaluation;
        }
        Evaluation evaluation = new Evaluation((Network) root, Evaluation.PATIENCE);
        context.put(Evaluation.class, evaluation);
        return evaluation;
    }

    protected final void report(Code code, Where where, String message, Remedy... remedies) {
        if (current().count(code)) {
            int severity =
                    switch (code.severity()) {
                        case ERROR -> Diagnostic.ERROR;
                        case WARNING -> Diagnostic.WARNING;
                        case NOTE -> Diagnostic.INFO;
                    };
            Object[] data = Stream.of(
                            where.object(),
                            where.feature(),
                            new Finding(
                                    code,
                                    where,
                                    message,
                                    // A misspelt name is better corrected than solved away.
                                    (code == Code.UNKNOWN_STOP
                                                    ? Stream.concat(Stream.of(remedies), keepingStops(code, where))
                                                    : Stream.concat(keepingStops(code, where), Stream.of(remedies)))
                                            .toList()))
                    .filter(Objects::nonNull)
                    .toArray();
            getChain().add(new BasicDiagnostic(severity, code.id(), 0, message, data));
        }
    }

    private Stream<Remedy> keepingStops(Code code, Where where) {
        boolean inRoutes = EcoreUtil2.getContainerOfType(where.object(), Routes.class) != null;
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(where.object(), Tour.class))
                .filter(tour -> OF_STAYS.contains(code) || inRoutes)
                .flatMap(current()::review)
                .flatMap(Review::stops)
                .map(stops -> new Remedy(Fix.KEEP_STOPS.title(), List.of()))
                .stream();
    }
}
