package dev.wayside.connectors.avro;

import static dev.wayside.connectors.avro.AvroValues.instant;
import static dev.wayside.connectors.avro.AvroValues.micros;

import dev.wayside.avro.EndOfTripMessage;
import dev.wayside.avro.FixMessage;
import dev.wayside.avro.NavigationViewMessage;
import dev.wayside.avro.PinsMessage;
import dev.wayside.avro.RouteMessage;
import dev.wayside.avro.ViewMessage;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.BadMessageException.Kind;
import dev.wayside.connectors.routes.RouteReader;
import dev.wayside.model.engine.Message;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.Route;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/** The messages of the input topic, in Avro's single-object encoding. */
public final class InputAvro {
    /** The id is repeated in every record and key. */
    public static final int MAX_VEHICLE_LENGTH = 1000;

    public static final RecordTypes TYPES = new RecordTypes(
                    new FixMessage(), new RouteMessage(), new ViewMessage(), new EndOfTripMessage())
            .withNavigation(new NavigationViewMessage(), new PinsMessage());

    private static final SingleObjectReader READER = new SingleObjectReader(ReleasedSchemas.all(), TYPES);

    private InputAvro() {}

    public static byte[] encode(VehicleMessage input) {
        return AvroValues.encode(toRecord(input));
    }

    public static SpecificRecordBase toRecord(VehicleMessage input) {
        String vehicle = input.vehicle();
        Message message = input.message();
        if (message instanceof Message.Position position) {
            return toAvro(vehicle, position.fix());
        } else if (message instanceof Message.RouteChange change) {
            return toAvro(vehicle, change);
        } else if (message instanceof Message.ViewChange change) {
            return ViewAvro.toMessage(vehicle, change);
        } else if (message instanceof Message.PinChange change) {
            return PinsAvro.toMessage(vehicle, change);
        } else if (message instanceof Message.EndOfTrip end) {
            return new EndOfTripMessage(
                    "end_of_trip", vehicle, end.time() == Message.EndOfTrip.AT_ONCE ? null : instant(end.time()));
        }
        throw new IllegalArgumentException("only the job itself may say " + message);
    }

    /** Decodes the origin's bytes. */
    public static VehicleMessage decode(Origin origin) throws BadMessageException {
        return fromRecord(READER.read(origin.bytes()), origin);
    }

    /** Takes a record of one of the {@link #TYPES}. */
    public static VehicleMessage fromRecord(SpecificRecordBase record, Origin origin) throws BadMessageException {
        return new VehicleMessage(checkedVehicle((String) record.get("vehicle")), fromAvro(record, origin));
    }

    public static String checkedVehicle(String vehicle) throws BadMessageException {
        if (vehicle.isEmpty() || vehicle.length() > MAX_VEHICLE_LENGTH) {
            throw new BadMessageException(
                    Kind.BAD_VEHICLE,
                    "the vehicle's id has " + vehicle.length() + " characters, but must have 1 to "
                            + MAX_VEHICLE_LENGTH);
        }
        return vehicle;
    }

    private static Message fromAvro(SpecificRecordBase record, Origin origin) throws BadMessageException {
        if (record instanceof FixMessage fix) {
            return new Message.Position(new Fix(
                    micros(fix.getTime()),
                    fix.getLon(),
                    fix.getLat(),
                    Objects.requireNonNullElse(fix.getSpeedMps(), Double.NaN),
                    Objects.requireNonNullElse(fix.getHeadingDeg(), Double.NaN),
                    Objects.requireNonNullElse(fix.getAccuracyM(), Double.NaN),
                    origin));
        } else if (record instanceof RouteMessage route) {
            return new Message.RouteChange(micros(route.getTime()), route(route));
        } else if (record instanceof ViewMessage || record instanceof NavigationViewMessage) {
            return ViewAvro.fromMessage(record, origin);
        } else if (record instanceof PinsMessage pins) {
            return PinsAvro.fromMessage(pins, origin);
        }
        Instant end = ((EndOfTripMessage) record).getTime();
        return end == null ? new Message.EndOfTrip() : new Message.EndOfTrip(micros(end));
    }

    private static Route route(RouteMessage message) throws BadMessageException {
        List<Double> points = message.getPoints();
        try {
            if (message.getDocument() == null) {
                return Route.of(points.stream().mapToDouble(Double::doubleValue).toArray());
            } else if (!points.isEmpty()) {
                throw new BadMessageException(Kind.BAD_ROUTE, "the message has both points and a document");
            }
            List<Route> readings = RouteReader.parse(message.getDocument(), message.getPrecision());
            if (readings.size() > 1) {
                throw new BadMessageException(
                        Kind.BAD_ROUTE, "the polyline may have precision 5 or 6; say which in the field 'precision'");
            }
            return readings.get(0);
        } catch (IllegalArgumentException e) {
            throw new BadMessageException(Kind.BAD_ROUTE, e.getMessage());
        }
    }

    private static FixMessage toAvro(String vehicle, Fix fix) {
        return new FixMessage(
                "fix",
                vehicle,
                instant(fix.time()),
                fix.lon(),
                fix.lat(),
                known(fix.speed()),
                known(fix.heading()),
                known(fix.accuracy()));
    }

    private static @Nullable Double known(double value) {
        return Double.isNaN(value) ? null : value;
    }

    private static RouteMessage toAvro(String vehicle, Message.RouteChange change) {
        List<Double> points = new ArrayList<>();
        for (int i = 0; i < change.route().size(); i++) {
            points.add(change.route().lon(i));
            points.add(change.route().lat(i));
        }
        return new RouteMessage("route", vehicle, instant(change.time()), points, null, null);
    }
}
