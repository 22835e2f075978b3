package dev.wayside.job;

import dev.wayside.connectors.files.Messages;
import dev.wayside.model.geometry.KeepOut;
import java.util.Arrays;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads X,Y,W,H. */
final class KeepOutConverter implements ITypeConverter<KeepOut> {
    private static final String NUMBER = " *-?\\d+(\\.\\d+)? *";
    private static final Pattern FORM = Pattern.compile(NUMBER + "(," + NUMBER + "){3}");

    @Override
    public KeepOut convert(String text) {
        if (!FORM.matcher(text).matches()) {
            throw new TypeConversionException(
                    Messages.quote(text) + " is not an area X,Y,W,H in pixels, such as 0,0,640,80");
        }
        double[] values = Arrays.stream(text.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        try {
            return new KeepOut(values[0], values[1], values[2], values[3]);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }
}
