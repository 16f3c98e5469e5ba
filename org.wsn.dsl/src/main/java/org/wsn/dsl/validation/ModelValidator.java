package org.wsn.dsl.validation;

import com.google.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.xtext.validation.ComposedChecks;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.dsl.validation.core.Finding;
import org.wsn.dsl.validation.core.ModelCheck;
import org.wsn.dsl.validation.mission.MissionCheck;
import org.wsn.dsl.validation.mission.SortieCheck;
import org.wsn.dsl.validation.mission.TerrainCheck;
import org.wsn.dsl.validation.network.ChipCheck;
import org.wsn.dsl.validation.network.ConnectivityCheck;
import org.wsn.dsl.validation.network.ElevationCheck;
import org.wsn.dsl.validation.network.LinkCheck;
import org.wsn.dsl.validation.network.NameCheck;
import org.wsn.dsl.validation.network.OriginCheck;
import org.wsn.dsl.validation.network.PositionCheck;
import org.wsn.dsl.validation.network.QuantityCheck;
import org.wsn.dsl.validation.network.RadioCheck;
import org.wsn.dsl.validation.network.StructureCheck;
import org.wsn.dsl.validation.tour.ClaimCheck;
import org.wsn.dsl.validation.tour.RoutesCheck;
import org.wsn.dsl.validation.tour.StopCheck;
import org.wsn.dsl.validation.tour.TourCheck;

/** The metamodel's {@code EValidator}. Thread-safe. */
@ComposedChecks(
        validators = {
            StructureCheck.class,
            NameCheck.class,
            QuantityCheck.class,
            RadioCheck.class,
            ChipCheck.class,
            LinkCheck.class,
            PositionCheck.class,
            OriginCheck.class,
            ElevationCheck.class,
            ConnectivityCheck.class,
            TerrainCheck.class,
            MissionCheck.class,
            StopCheck.class,
            TourCheck.class,
            RoutesCheck.class,
            SortieCheck.class,
            ClaimCheck.class
        })
@Singleton
public class ModelValidator extends ModelCheck {
    /** Runs all checks, as EMF's {@code Diagnostician} would, on an evaluation that the caller keeps. */
    public List<Finding> findings(Evaluation evaluation) {
        BasicDiagnostic chain = new BasicDiagnostic();
        Map<Object, Object> context = new HashMap<>(Map.of(Evaluation.class, evaluation));
        evaluation.parts.forEach(part -> validate(part, chain, context));
        return chain.getChildren().stream()
                .map(found -> (Finding) found.getData().get(found.getData().size() - 1))
                .toList();
    }
}
