package dev.wayside.model.forecast;

import dev.wayside.model.smoothing.Guide;
import dev.wayside.model.smoothing.Preview;
import java.util.List;

/** One way to guess where the camera goes next. */
public interface Forecaster {
    /** Metres a second. A forecast assumes at least this speed, since a slow vehicle is mostly about to drive on. */
    double LEAST_CRUISE = 10;

    Forecaster NONE = (preview, seconds) -> Forecast.NONE;

    /** The preview, continued for so many seconds; or {@link Forecast#NONE} if this forecaster cannot tell. */
    Forecast forecast(Preview preview, double seconds);

    default Forecaster orElse(Forecaster fallback) {
        return (preview, seconds) -> {
            Forecast own = forecast(preview, seconds);
            return own.arcs().isEmpty() ? fallback.forecast(preview, seconds) : own;
        };
    }

    /** Its forecasts as the way for a leading camera. */
    default Guide asGuide() {
        return (preview, seconds) -> {
            Forecast forecast = forecast(preview, seconds);
            return forecast.followsAWay()
                    ? forecast.arcs()
                            .subList(preview.arcs().size(), forecast.arcs().size())
                    : List.of();
        };
    }
}
