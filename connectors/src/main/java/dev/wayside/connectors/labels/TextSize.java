package dev.wayside.connectors.labels;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.Normalizer2;

/**
 * The box, in whole pixels, of text in a 12 px sans-serif face. It comes from fixed tables and ICU's Unicode data,
 * because installed fonts and the JDK's character classes differ between machines, and a size decides which labels
 * collide.
 */
record TextSize(double width, double height) {
    private static final int FONT_PIXELS = 12;
    private static final int LINE_PIXELS = 16;
    private static final int MARGIN_PIXELS = 2;
    private static final int EM = 1000;

    /** Helvetica's advances from space to tilde, in thousandths of an em. Arial and Liberation Sans share them. */
    private static final int[] ASCII = {
        278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556,
        556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667,
        556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556,
        556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722,
        500, 500, 500, 334, 260, 334, 584
    };

    private static final int EMOJI = 1250;
    private static final int JOINER = 0x200d;
    private static final int EMOJI_STYLE = 0xfe0f;
    private static final String LINE_BREAKS = "\n\r\f\u000b\u0085\u2028\u2029";
    private static final String WIDE_LETTERS = "ÆæŒœЖШЩЮЫМФЉЊжшщюымфљњΜΦΨΩφψω";
    private static final String NARROW_LETTERS = "ıłΙιІіЈј·‘’‚ʻʼ׳וין\u0627\u00a0\u2009\u202f";

    /** Advances plus one, filled in on first use. Threads that race write the same value. */
    private static final short[] KNOWN = new short[0x20000];

    static TextSize of(String text) {
        long widest = 0;
        long line = 0;
        int lines = 1;
        int previous = 0;
        int last = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(previous)) {
            int character = text.codePointAt(i);
            if (character >= ' ' && character <= '~') {
                last = ASCII[character - ' '];
                line += last;
            } else if (LINE_BREAKS.indexOf(character) >= 0) {
                boolean startsLine = i + 1 < text.length() && !text.startsWith("\r\n", i);
                lines += startsLine ? 1 : 0;
                widest = Math.max(widest, line);
                line = 0;
                last = 0;
            } else if (character == EMOJI_STYLE && UCharacter.hasBinaryProperty(previous, UProperty.EMOJI)) {
                line += Math.max(0, EMOJI - last);
                last = EMOJI;
            } else if (last != EMOJI || !continuesEmoji(previous, character)) {
                int advance = advance(character);
                line += advance;
                last = advance == 0 ? last : advance;
            }
            previous = character;
        }
        double width = Math.ceil((double) (Math.max(widest, line) * FONT_PIXELS) / EM) + 2 * MARGIN_PIXELS;
        return new TextSize(width, (double) LINE_PIXELS * lines);
    }

    private static boolean continuesEmoji(int previous, int character) {
        return UCharacter.hasBinaryProperty(character, UProperty.EMOJI_MODIFIER)
                || (previous == JOINER && UCharacter.hasBinaryProperty(character, UProperty.EXTENDED_PICTOGRAPHIC));
    }

    private static int advance(int character) {
        if (character >= KNOWN.length) {
            return advanceOfParts(character);
        }
        if (KNOWN[character] == 0) {
            KNOWN[character] = (short) (advanceOfParts(character) + 1);
        }
        return KNOWN[character] - 1;
    }

    /** A character is as wide as its canonical decomposition, so that NFC and NFD agree. */
    private static int advanceOfParts(int character) {
        String parts = Normalizer2.getNFDInstance().normalize(Character.toString(character));
        return parts.codePoints().map(TextSize::typicalAdvance).sum();
    }

    private static int typicalAdvance(int character) {
        if (character == '\t' || (character >= ' ' && character <= '~')) {
            return ASCII[Math.max(0, character - ' ')];
        } else if (takesNoRoom(character)) {
            return 0;
        } else if (UCharacter.hasBinaryProperty(character, UProperty.REGIONAL_INDICATOR)) {
            return EMOJI / 2; // Two make a flag.
        } else if (UCharacter.hasBinaryProperty(character, UProperty.EMOJI_PRESENTATION)) {
            return EMOJI;
        } else if (NARROW_LETTERS.indexOf(character) >= 0) {
            return ASCII[0];
        } else if (WIDE_LETTERS.indexOf(character) >= 0) {
            return UCharacter.isUpperCase(character) ? 950 : 800;
        }
        return switch (UCharacter.getIntPropertyValue(character, UProperty.EAST_ASIAN_WIDTH)) {
            case UCharacter.EastAsianWidth.WIDE, UCharacter.EastAsianWidth.FULLWIDTH -> EM;
            case UCharacter.EastAsianWidth.HALFWIDTH -> EM / 2;
            default ->
                switch (UCharacter.getType(character)) {
                    case UCharacterCategory.UPPERCASE_LETTER -> 720;
                    case UCharacterCategory.COMBINING_SPACING_MARK -> 350;
                    case UCharacterCategory.OTHER_SYMBOL -> character < 0x100 ? 600 : EM;
                    default -> scriptAdvance(character);
                };
        };
    }

    private static boolean takesNoRoom(int character) {
        int type = UCharacter.getType(character);
        int jamo = UCharacter.getIntPropertyValue(character, UProperty.HANGUL_SYLLABLE_TYPE);
        return type == UCharacterCategory.NON_SPACING_MARK
                || type == UCharacterCategory.ENCLOSING_MARK
                || type == UCharacterCategory.CONTROL
                || type == UCharacterCategory.FORMAT
                || jamo == UCharacter.HangulSyllableType.VOWEL_JAMO
                || jamo == UCharacter.HangulSyllableType.TRAILING_JAMO;
    }

    private static int scriptAdvance(int character) {
        return switch (UScript.getScript(character)) {
            case UScript.ARABIC -> 520;
            case UScript.LATIN, UScript.GREEK, UScript.CYRILLIC, UScript.HEBREW, UScript.THAI, UScript.LAO -> 590;
            case UScript.TAMIL, UScript.MALAYALAM, UScript.SINHALA, UScript.MYANMAR -> 850;
            default -> 680;
        };
    }
}
