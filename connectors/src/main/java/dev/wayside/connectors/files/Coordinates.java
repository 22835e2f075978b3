package dev.wayside.connectors.files;

import dev.wayside.model.geometry.Require;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Degrees as people write them: signed or with a hemisphere letter, decimal or with minutes and seconds. A bad one
 * gives an {@link IllegalArgumentException} fit for a user. The range of a plain number is left to the caller.
 */
public final class Coordinates {
    private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d+(?:E[+-]\\d\\d?)?)?)";
    private static final Pattern ANGLE = Pattern.compile("([NSEW]?) *+([+-]?) *+" + NUMBER
            + "(?:(?: *+(?:[°º˚:D]|DEG) *+| ++)(?:" + NUMBER
            + "(?:(?: *+['′’´:] *+| ++)(?:" + NUMBER + " *+(?:[\"″”]|''|′′|’’)?)?)?)?)? *+([NSEW]?)");

    private Coordinates() {}

    public static double latitude(String text) {
        return parse("lat", text, "N", "S");
    }

    public static double longitude(String text) {
        return parse("lon", text, "E", "W");
    }

    private static double parse(String field, String text, String positive, String negative) {
        String plain = Numbers.plain(text);
        double decimal = Numbers.valueOrNaN(plain);
        if (!Double.isNaN(decimal)) {
            return decimal;
        }
        Matcher angle = ANGLE.matcher(plain.toUpperCase(Locale.ROOT));
        if (!angle.matches()) {
            return Numbers.parse(field, text);
        }
        String problem = field + " " + Messages.quote(text);
        String letter = angle.group(1) + angle.group(6);
        boolean minus = angle.group(2).equals("-");
        if (!letter.isEmpty() && !letter.equals(positive) && !letter.equals(negative)) {
            throw new IllegalArgumentException(
                    problem + " should be " + positive + " or " + negative + "; are latitude and longitude swapped?");
        }
        Require.that(!minus || !letter.equals(positive), problem + " has a sign that contradicts its letter");
        double degrees = Numbers.valueOrNaN(angle.group(3));
        double perDegree = 60;
        for (int part = 4; part <= 5 && angle.group(part) != null; part++) {
            double value = Numbers.valueOrNaN(angle.group(part));
            boolean afterWhole = angle.group(part - 1).chars().allMatch(Character::isDigit);
            Require.that(afterWhole && value <= 60, problem + " is not degrees, minutes and seconds");
            degrees += value / perDegree;
            perDegree *= 60;
        }
        return minus || letter.equals(negative) ? -degrees : degrees;
    }
}
