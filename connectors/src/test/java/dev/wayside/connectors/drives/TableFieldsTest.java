package dev.wayside.connectors.drives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.model.smoothing.Fix;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which column holds what, by its name or the user's choice. A slash between blanks ends a line. */
class TableFieldsTest extends DriveReading {
    private static final String FIX = "bus 2024-05-03T09:30:00Z 48.500000 -9.250000";

    private List<String> readTable(String lines, @Nullable String fields, @Nullable String pattern) throws IOException {
        options = ReadOptions.DEFAULT.withFields(fields == null ? List.of() : List.of(fields.split(" ", -1)), pattern);
        return read(lines.replace(" / ", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time,timezone,lat,lon / 2024-05-03 11:30,Europe/Berlin,48.5,-9.25       | |
            time,tz,lat,lon / 2024-05-03 04:30,-5,48.5,-9.25                        | |
            time,tz,lat,lon / 2024-05-03T09:30Z,Mars,48.5,-9.25                     | |
            time,lat,N/S,lon,E/W / 1714728600,4.85E+01,N,9.25E+00,W                 | |
            time,lat,lat_hemi,lon,lon_hemi / 1714728600,48.5,North,9.25W,West       | |
            time,position,N/S,E/W / 1714728600,"48.5,9.25",N,W                      | |
            time,ns,lat,lon / 1714728600,250000,48.5,-9.25                          | |
            Time(UTC+2),lat,lon / 2024-05-03 11:30,48.5,-9.25                       | time=Time(UTC+2) |
            time,Time Zone Offset,lat,lon / 2024-05-03 11:30,+02:00,48.5,-9.25      | |
            date,utc_date,utc_time,lat,lon / 2024-05-02,2024-05-03,09:30,48.5,-9.25 | |
            date,time,lat,lon / 2024-05-03,930,48.5,-9.25                           | | Hmm
            time,position / 1714728600,POINT (-9.25 48.5)                           | |
            time;location / 1714728600;48.5°N 9.25°W                                | |
            time,coordinates / 1714728600,"-9.25,48.5"                              | lonlat=coordinates |
            gnssFixTime,veh_lat,veh_lon,stop_lat / 1714728600,48.5,-9.25,1          | |
            Title / a;b;c;time / 1714728600;48.5;-9.25;0                            | time=A lat=b lon=c |
            t,myLatE7,myLonE7 / 1714728600,485000000,-92500000                      | lat=myLatE7 lon=myLonE7 |
            Track / bus,2024-05-03 09:30:00,-9.25,48.5                              | vehicle=1 time=2 lon=3 lat=4 |
            time,lat,lon / 0305240930,48.5,-9.25                                    | | ddMMyyHHmm
            time,lat,lon / 3 may 24 11h30 Europe/Berlin,48.5,-9.25                  | | d MMM yy HH'h'mm VV
            time,lat,lon / 2024-05-03T09:30:00Z,48.5,-9.25                          | | ddMMyyHHmm
            date,time,lat,lon / 2024-05-03,93000000,48.5,-9.25                      | | HmmssSSS
            date,time,lat,lon / 24124,09:30,48.5,-9.25                              | | yyDDD
            date,time,lat,lon / 030524,0930,48.5,-9.25                              | | ddMMyy HHmm
            time,lat,lon,fix / 1714728599,,,0 / 1714728600,48.5,-9.25,3             | |
            time,lat,lon,status / 1714728599,1,1,V / 1714728600,48.5,-9.25,0        | |
            time,lat,lon,ok / 1714728599,1,1,false / 1714728600,48.5,-9.25,true     | valid=ok |
            time;lat;lon;more / 1714728600;48.5;-9.25;{"lat":1,"lon":2,"t":3}       | |
            """)
    void findsTheFix(String lines, @Nullable String fields, @Nullable String pattern) throws IOException {
        assertThat(readTable(lines, fields, pattern)).containsExactly(FIX);
        assertThat(seen.problems).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sent_time,got_time,lat,lon / 1,2,3,4             | | | 'sent_time', 'got_time', 'lat', 'lon'; give --field time=
            time,lat,lon / 1714728600,1,2                    | vehicle=unit | | vehicle=unit names no column; the columns are 'time'
            time,lat,lon / 1714728600,1,2                    | colour=x | | is not NAME=COLUMN
            time,lat,lon / 3 past 9,1,2                      | | | give --time-format; the columns are
            time,lat,lon / 05/13/2024 09:30,1,2              | | dd/MM/yyyy HH:mm | does not fit --time-format
            time,lat,lon / 1714728600,1,2                    | | yyyy-MM-dd hh:mm | only a part
            time,tz,lat,lon / 2024-05-03 09:30,Mars,1,2      | | | give --timezone
            date,time,lat,lon / 2024-05-03,93000000,1,2      | | | give --time-format
            time,lat,ns,lon,ew / 1714728600,1N,S,2,E         | | | contradicts
            date,time,lat,lon / 2024-05-03,930,1,2           | | | give --time-format, such as Hmm,
            time;coordinates / 1714728600;1.5,2.5            | | | --field latlon=coordinates or --field lonlat=
            """)
    void namesTheOptionThatHelps(String lines, @Nullable String fields, @Nullable String pattern, String advice) {
        assertThatThrownBy(() -> readTable(lines, fields, pattern))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @CsvSource({
        "fix_type, GPS_FIX_TYPE_NO_FIX, GPS_FIX_TYPE_3D_FIX",
        "Fix Quality, Fix not available, GPS",
        "gps_qual, 0, 1",
        "gnssFixOK, 0, 1",
        "gps_status, Searching, OK",
        "gnss_status, no fix, 0",
        "fix, -1, 1",
        "status, void, searching"
    })
    void aRowWithoutAFixIsLeftOut(String column, String none, String good) throws IOException {
        assertThat(read("time,lat,lon," + column + "\n1714728599,1,1," + none + "\n1714728600,48.5,-9.25," + good))
                .containsExactly(FIX);
    }

    @Test
    void aChoiceMayStateTheUnitOfCellsThatArePaddedWithZeros() throws IOException {
        choose("speed_kmh=SPEED");
        read(
                "INDEX,TAG,TIME,LATITUDE N/S,LONGITUDE E/W,SPEED,HEADING,VOX\n1\0\0,T,1714728600,48.5N,009.25W,36\0\0,0\0,\0\n");
        assertThat(seen.fixes).singleElement().extracting(Fix::speed).isEqualTo(10.0);
    }

    @ParameterizedTest
    @CsvSource({"6,true", "6,false", "30000,true", "30000,false"})
    void aFleetIsNoticedInAnyOrderAndTheAdviceSplitsIt(int steps, boolean byTime) throws IOException {
        StringBuilder text = new StringBuilder("row,line,Tag No,time,lat,lon\n");
        for (int i = 0; i < 3 * steps; i++) {
            int tag = byTime ? i % 3 : i / steps;
            int step = byTime ? i / 3 : i % steps;
            text.append(i + "," + tag / 2 + "," + tag + "," + (1_714_728_600 + 10 * step + tag) + "," + (step * 1e-3)
                    + "," + (tag * 0.01) + "\n");
        }
        read(text.toString());
        assertThat(seen.warnings).singleElement().asString().contains("several vehicles", "--field 'vehicle=Tag No'");

        options = ReadOptions.ofText(null, true);
        assertThatThrownBy(() -> read(text.toString())).hasMessageContaining("--strict");

        choose("vehicle=Tag No");
        read(text.toString());
        assertThat(seen.read.stream().map(VehicleMessage::vehicle).distinct()).containsExactly("0", "1", "2");
        assertThat(seen.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true, vehicle=COLUMN with the one of 'hex'", "false, no column tells them apart"})
    void aSnapshotOfAFleetIsNoticed(boolean named, String advice) throws IOException {
        read("time,lat,lon" + (named ? ",hex" : "")
                + IntStream.range(0, 8)
                        .mapToObj(i -> "\n1714728600,48." + i + ",9" + (named ? ",a" + i : ""))
                        .collect(Collectors.joining()));
        assertThat(seen.warnings).singleElement().asString().contains("several vehicles", advice);
    }

    @Test
    void oneVehicleOnACircuitIsNoFleet() throws IOException {
        read("stop,time,lat,lon\n"
                + IntStream.range(0, 200)
                        .mapToObj(i -> i % 20 + "," + (1_714_728_600 + 60 * i) + "," + 0.01 * Math.sin(i * Math.PI / 10)
                                + "," + 0.01 * Math.cos(i * Math.PI / 10) + "\n")
                        .collect(Collectors.joining()));
        assertThat(seen.fixes).hasSize(200);
        assertThat(seen.warnings).isEmpty();
    }
}
