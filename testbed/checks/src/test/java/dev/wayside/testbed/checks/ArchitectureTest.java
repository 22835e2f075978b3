package dev.wayside.testbed.checks;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.smoothing.EndReason;
import dev.wayside.model.solvers.ActivityModel;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static void assertEachLooksOnlyLeftward(String parent, String... names) {
        String[] packages =
                Arrays.stream(names).map(name -> parent + "." + name + "..").toArray(String[]::new);
        for (int i = 0; i < packages.length - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(packages[i])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Arrays.copyOfRange(packages, i + 1, packages.length))
                    .check(Product.CLASSES);
        }
    }

    @Test
    void noPackagesImportEachOtherInACircle() {
        slices().matching("dev.wayside.(**)").should().beFreeOfCycles().check(Product.CLASSES);
    }

    @Test
    void modulesAreLayered() {
        assertEachLooksOnlyLeftward(
                "dev.wayside",
                "model",
                "connectors",
                "job",
                "embedded",
                "verify",
                "viewer",
                "research",
                "cli",
                "testbed");
    }

    @Test
    void onlyCommandsAndTheJobParseOptions() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.wayside.cli..", "dev.wayside.job", "dev.wayside.testbed..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(Product.CLASSES);
    }

    @Test
    void theModelsPackagesAreLayered() {
        assertEachLooksOnlyLeftward(
                "dev.wayside.model",
                "codec",
                "geometry",
                "roads",
                "smoothing",
                "forecast",
                "intervals",
                "solvers",
                "planning",
                "engine");
    }

    @Test
    void theModelNeedsOnlyJavaAndJts() {
        classes()
                .that()
                .resideInAPackage("dev.wayside.model..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.wayside.model..", "java..", "org.locationtech.jts..", "org.jspecify..")
                .check(Product.CLASSES);
    }

    @Test
    void solversAndPlanningSeeOnlyIntervals() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.wayside.model.solvers..", "dev.wayside.model.planning..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        ".*\\.(Arc.*|Pose|Viewport|Label|LabelBox|LabelIndex|Mercator|Forecast.*|Window|Facts|PresenceFinder)")
                .check(Product.CLASSES);
    }

    @Test
    void connectorsWorkWithoutFlink() {
        noClasses()
                .that()
                .resideInAPackage("dev.wayside.connectors..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.flink..")
                .check(Product.CLASSES);
    }

    @Test
    void theModelCallsNothingThatDiffersBetweenMachines() {
        String unportable =
                "java\\.lang\\.(Math\\.(a?(sin|cos|tan)[h2]?|exp.*|log.*|pow|cbrt|hypot|random)|System\\.(nanoTime|currentTimeMillis))\\(.*";
        noClasses()
                .that()
                .resideInAPackage("dev.wayside.model..")
                .should()
                .callMethodWhere(DescribedPredicate.<JavaMethodCall>describe(
                        "its result is not exactly specified",
                        call -> call.getTarget().getFullName().matches(unportable)))
                .check(Product.CLASSES);
    }

    /** An allow-list, so that no fault of the engine's geometry can reach the code that is meant to find it. */
    @Test
    void theVerifierKnowsOnlyTheRecordTypesAndJts() {
        DescribedPredicate<JavaClass> recordTypes = belongToAnyOf(
                TripRecord.class,
                View.class,
                Viewport.class,
                KeepOut.class,
                Label.class,
                ActivityModel.class,
                EndReason.class);
        classes()
                .that()
                .resideInAPackage("dev.wayside.verify..")
                .should()
                .onlyDependOnClassesThat(recordTypes.or(resideInAnyPackage(
                        "dev.wayside.verify..", "java..", "org.locationtech.jts..", "org.jspecify..")))
                .check(Product.CLASSES);
        noClasses()
                .that()
                .resideInAPackage("dev.wayside.verify..")
                .should()
                .callMethodWhere(DescribedPredicate.<JavaMethodCall>describe(
                        "it computes, and is no accessor of a record",
                        call -> call.getTargetOwner().isRecord()
                                && recordTypes.test(call.getTargetOwner())
                                && !call.getName().equals("equals")
                                && call.getTargetOwner()
                                        .tryGetField(call.getName())
                                        .isEmpty()))
                .check(Product.CLASSES);
    }
}
