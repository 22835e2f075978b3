package dev.wayside.testbed.checks;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.wayside.cli.Main;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.kafka.Broker;
import dev.wayside.connectors.labels.LabelFile;
import dev.wayside.connectors.roads.RoadFile;
import dev.wayside.connectors.wire.SchemaRegistry;
import dev.wayside.job.JobMain;
import dev.wayside.job.types.CodecSnapshot;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.TripSnapshot;
import dev.wayside.model.engine.VehicleLabeler;
import dev.wayside.model.engine.View;
import dev.wayside.model.engine.ViewOverrides;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.roads.RoadGraph;
import dev.wayside.model.smoothing.EndReason;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.RejectCause;
import dev.wayside.model.smoothing.Rejection;
import dev.wayside.model.smoothing.Route;
import dev.wayside.model.solvers.Activity;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.model.solvers.Instance;
import dev.wayside.model.solvers.Rules;
import dev.wayside.model.solvers.Solver;
import dev.wayside.model.solvers.SolverKind;
import dev.wayside.model.solvers.Status;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which types and members are the API, as docs/using/embedding.md has it. */
final class JavaApi {
    private static final Set<String> PACKAGES = Set.of("dev.wayside.avro", "dev.wayside.connectors.client");

    private static final List<Class<?>> TYPES = List.of(
            Activity.class,
            ActivityModel.class,
            Arc.class,
            Broker.class,
            EndReason.class,
            Fix.class,
            InputException.class,
            Instance.class,
            KeepOut.class,
            Label.class,
            LabelFile.class,
            Mercator.class,
            Message.class,
            Origin.class,
            Pose.class,
            RejectCause.class,
            Rejection.class,
            RoadFile.class,
            Route.class,
            Rules.class,
            SchemaRegistry.class,
            Solver.class,
            SolverKind.class,
            Status.class,
            TripRecord.class,
            TripSnapshot.class,
            VehicleLabeler.class,
            View.class,
            ViewOverrides.class,
            Viewport.class);

    private static final Map<Class<?>, Predicate<Member>> PARTLY_OFFERED_TYPES = Map.of(
            Engine.class,
                    named("vehicle")
                            .or(member -> member instanceof Constructor<?> constructor
                                    && constructor.getParameterCount() <= 3),
            LabelIndex.class, named("builder", "of"),
            RoadGraph.class, member -> false,
            Options.class, member -> !(member instanceof Field),
            Main.class, named("main"),
            JobMain.class, named("main"),
            // Savepoints hold its name.
            CodecSnapshot.class, member -> false);

    private static final Predicate<Member> STORED_FORM = named("read", "write", "CODEC");

    private JavaApi() {}

    static Stream<Fact> facts() {
        Stream<Class<?>> inPackages = Product.CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && PACKAGES.contains(type.getPackageName()))
                .map(JavaClass::reflect);
        return Stream.of(inPackages, TYPES.stream(), PARTLY_OFFERED_TYPES.keySet().stream())
                .flatMap(types -> types)
                .flatMap(type -> TypeFacts.of(type, JavaApi::isOffered));
    }

    private static boolean isOffered(Member member) {
        return !STORED_FORM.test(member)
                && PARTLY_OFFERED_TYPES
                        .getOrDefault(member.getDeclaringClass(), any -> true)
                        .test(member);
    }

    private static Predicate<Member> named(String... names) {
        return member -> List.of(names).contains(member.getName());
    }
}
