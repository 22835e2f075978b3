package dev.wayside.connectors.drives;

import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.files.FieldChoices;
import dev.wayside.connectors.files.FieldChoices.Choice;
import dev.wayside.connectors.files.FieldName.Field;
import dev.wayside.connectors.files.FixFields;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.wire.JsonFix;
import dev.wayside.connectors.wire.JsonFixFinder;
import dev.wayside.connectors.wire.ReportedFix;
import dev.wayside.model.geometry.Require;
import dev.wayside.model.smoothing.Fix;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Takes the fixes of rows and objects with named fields, and sees to it that none goes to the wrong vehicle unnoticed.
 */
final class RowFixes implements AutoCloseable {
    private static final String NO_VEHICLE = "the vehicle is missing";

    private final DriveFile file;
    private final JsonFixFinder finder;
    private final FleetCheck fleet = new FleetCheck();
    private final Map<Field, Choice> neverMatched;

    /** Fixes with an empty vehicle. They are the file's own only if no row turns out to name one. */
    private final FixQueue blank = new FixQueue();

    private boolean anyNamed;
    private long unnamed;
    private boolean anyObject;

    RowFixes(DriveFile file) {
        this.file = file;
        FieldChoices choices = file.input().options().fields();
        finder = JsonFixFinder.forFile(choices);
        neverMatched = new TreeMap<>(choices.byField());
    }

    JsonFixFinder finder() {
        return finder;
    }

    /** Reads an object as it would be from a topic. */
    void add(long line, JsonFix object) {
        anyObject = true;
        if (!neverMatched.isEmpty()) {
            neverMatched.keySet().retainAll(object.fields().unmatched().keySet());
        }
        try {
            ReportedFix reported = object.read(file.times(), file.origin(line));
            String vehicle = reported.vehicle();
            if (vehicle != null) {
                file.add(named(vehicle), reported.fix());
            } else if (object.hasVehicleField()) {
                Require.that(!anyNamed && !object.fields().isChosen(Field.VEHICLE), NO_VEHICLE);
                checkFleet(reported.fix(), object.fields(), object::text);
                blank.add(reported.fix());
            } else {
                addUnnamed(reported.fix(), object.fields(), object::text);
            }
        } catch (BadMessageException e) {
            switch (e.kind()) {
                case NO_FIX -> file.skipNoFix(line, e.detail());
                // Status reports are part of every healthy log.
                case NOT_A_FIX -> file.explainNoFix(e.detail());
                default -> skip(line, e.detail(), object);
            }
        } catch (IllegalArgumentException e) {
            skip(line, String.valueOf(e.getMessage()), object);
        }
    }

    private void skip(long line, String cause, JsonFix object) {
        if (object.hasPositionAndTime() && !cause.contains("--field")) {
            file.offerFields(() -> object.foundPaths() + ", of which --field NAME=PATH picks others");
        }
        file.skip(line, cause);
    }

    /** The vehicle of a feature with many fixes, or null. Throws an {@link IllegalArgumentException} for a bad one. */
    @Nullable
    String vehicleOf(JsonFix feature) {
        Choice unmatched = feature.fields().unmatched().get(Field.VEHICLE);
        if (unmatched != null) {
            throw new IllegalArgumentException(unmatched + " names no single field; " + feature.foundPaths());
        }
        String vehicle = feature.vehicle();
        if (vehicle == null) {
            Require.that(!anyNamed || !feature.hasVehicleField(), NO_VEHICLE);
            unnamed++;
            return null;
        }
        return named(vehicle);
    }

    private String named(String text) {
        String vehicle = file.vehicleNamed(text);
        if (!anyNamed) {
            anyNamed = true;
            blank.forEach(fix -> file.skip(fix.origin().position(), NO_VEHICLE));
            blank.clear();
        }
        return vehicle;
    }

    void addUnnamed(Fix fix, FixFields fields, IntFunction<String> values) {
        unnamed++;
        checkFleet(fix, fields, values);
        file.add(file.defaultVehicle(), fix);
    }

    private void checkFleet(Fix fix, FixFields fields, IntFunction<String> values) {
        if (!fields.isChosen(Field.VEHICLE)) {
            fleet.add(fix, fields, values);
        }
    }

    /** Call at the file's end. */
    void finish() {
        blank.forEach(fix -> file.add(file.defaultVehicle(), fix));
        String own = Messages.quote(file.defaultVehicle());
        if (anyNamed && unnamed > 0) {
            file.input()
                    .warn("the vehicle is missing in " + Messages.count(unnamed, "place", "places")
                            + ", and is taken to be " + own);
        }
        String advice = fleet.advice();
        if (advice != null) {
            file.doubt("the rows look like several vehicles, but are read as the one vehicle " + own + "; " + advice);
        }
        if (anyObject && file.hasFixes()) {
            neverMatched.values().forEach(choice -> file.doubt(choice + " names no field in the whole file"));
        }
    }

    @Override
    public void close() {
        blank.close();
    }
}
