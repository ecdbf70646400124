import dev.bandlot.propagation.DeltaBullington;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.Arrays;

/**
 * Prints the diffraction loss of each path on standard input, for known_answers.py. A path is one line: its GHz, the earth's
 * radius in km, whether it is vertically polarised, its two antennas' heights, and each point's km and height.
 */
class DiffractionLoss {
    public static void main(String[] arguments) {
        new BufferedReader(new InputStreamReader(System.in))
                .lines()
                .forEach(line -> System.out.println(lossOf(line.strip().split("\\s+"))));
    }

    private static double lossOf(String[] words) {
        double[] profile = Arrays.stream(words).skip(5).mapToDouble(Double::parseDouble).toArray();
        DeltaBullington path = new DeltaBullington(
                Double.parseDouble(words[0]),
                Double.parseDouble(words[1]),
                Boolean.parseBoolean(words[2]),
                profile[1],
                profile.length / 2);
        for (int i = 2; i < profile.length; i += 2) {
            path.extendTo(profile[i] - profile[0], profile[i + 1]);
        }
        return path.lossDb(Double.parseDouble(words[3]), Double.parseDouble(words[4]));
    }
}
