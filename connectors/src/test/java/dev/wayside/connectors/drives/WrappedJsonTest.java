package dev.wayside.connectors.drives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Single quotes stand for double ones, and FIX for a time and a position. */
class WrappedJsonTest extends DriveReading {
    private static final String AT = " 2024-05-03T09:30:00Z 48.500000 -9.250000";

    private List<String> readJson(String text) throws IOException {
        return read(
                text.replace("FIX", "'time':1714728600,'lat':48.5,'lon':-9.25").replace('\'', '"'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            van | | {'data':{'points':[{FIX}]},'links':[{'href':'x'}],'vehicle':'van'}
            van | | {'fleet':[{'device':{'id':'van'},'track':[{FIX}]}]}
            van | | {'entity':[{'vehicle':{'position':{'latitude':48.5,'longitude':-9.25},'timestamp':1714728600,'vehicle':{'id':'van'}}}]}
            van | | {'head':{'ts':1714728600,'imei':'van'},'gnss':{'lat':48.5,'lon':-9.25},'gyro':{'x':1,'y':2},'home':{'lat':1,'lon':2}}
            van | | {'locations':[{'type':'Feature','geometry':{'type':'Point','coordinates':[-9.25,48.5]},'properties':{'device_id':'van','timestamp':1714728600,'lat':1}}]}
            bus | | {'history':[{'time':1714720000,'lat':1,'lon':2}],FIX}
            bus | | {'ts':1,'event':{FIX}}
            bus | | {'segments':[{'path':[{'point':'48.5°, -9.25°','time':1714728600}]}]}
            bus | | {'time':{'long':1714728600},'lat':{'double':48.5},'lon':{'double':-9.25}}
            bus | | {'offset':7,'value':'{\\'time\\':1714728600,\\'lat\\':48.5,\\'lon\\':-9.25}'}
            bus | | {FIX,'vehicle':null}
            bus | | [2024-05-03 09:30:01] INFO {FIX}
            van | vehicle=_prefix1 | van {FIX}
            van | vehicle=_list | {'van':[{FIX}]}
            van | vehicle=tid | {'_type':'location','tid':'van','tst':1714728600,'lat':48.5,'lon':-9.25}
            van | vehicle=properties.name time=when | {'type':'Feature','properties':{'name':'van','when':1714728600},'geometry':{'type':'Point','coordinates':[-9.25,48.5]}}
            van | vehicle=$.ac[*].hex time=now | {'now':1714728600,'ac':[{'hex':'van','lat':48.5,'lon':-9.25}]}
            bus | time=rows[0].a lat=p[1] lon=p[0] | {'rows':[{'a':1714728600,'p':[-9.25,48.5]}]}
            bus | lat=b.lat lon=b.lon | {'time':1714728600,'a':{'lat':1,'lon':2},'b':{'lat':48.5,'lon':-9.25}}
            """)
    void findsTheFix(String vehicle, @Nullable String fields, String text) throws IOException {
        choose(fields == null ? new String[0] : fields.split(" ", -1));
        assertThat(readJson(text)).containsExactly(vehicle + AT);
        assertThat(seen.problems).isEmpty();
        assertThat(seen.warnings).isEmpty();
    }

    @Test
    void aRefusalListsThePaths() {
        assertThatThrownBy(() -> readJson("{'rows':[{'when':1,'lat':2,'lon':3},{'when':1,'lat':2,'lon':3}]}"))
                .hasMessageContainingAll("'rows[0].when'", "--field time=");
        assertThatThrownBy(() -> readJson("{'a':{FIX},'b':{FIX}}"))
                .hasMessageContainingAll("2 objects", "'b.lat'", "--field lat=");
        choose("time=tiem");
        assertThatThrownBy(() -> readJson("{FIX}")).hasMessageContainingAll("time=tiem names no", "'time'");
    }

    @Test
    void anItemWithoutAFixIsABadRowInItsOwnLine() throws IOException {
        assertThat(
                        readJson(
                                "{'list':[\n{'lat':1},\n{'vehicle':null,FIX},\n{'vehicle':'van',FIX},\n{'vehicle':'van',FIX,'valid':false},\n{'ti"))
                .containsExactly("van" + AT);
        assertThat(seen.problems).map(problem -> problem.charAt(0)).containsExactlyInAnyOrder('2', '3', '6');
        assertThat(seen.warnings).singleElement().asString().contains("line 5");
    }

    @Test
    void aListTooLongForMemoryIsReadAsItComes() throws IOException {
        String list = "'points':[" + "{FIX},".repeat(59_999) + "{FIX}]";
        assertThat(readJson("{'vehicle':'van'," + list + "}")).hasSize(60_000).containsOnly("van" + AT);
        assertThat(seen.warnings).isEmpty();
        readJson("{" + list + ",'vehicle':'van'}");
        assertThat(seen.warnings).anyMatch(warning -> warning.contains("named only after"));
    }

    @Test
    void aFleetUnderAnUnknownNameIsNoticed() throws IOException {
        readJson(IntStream.range(0, 8)
                .mapToObj(i -> "{'unit':{'no':" + i % 2 + "},'time':" + (1_714_728_600 + i) + ",'lat':" + i % 2
                        + ",'lon':1}\n")
                .collect(Collectors.joining()));
        assertThat(seen.warnings).singleElement().asString().contains("--field vehicle=unit.no");
    }
}
