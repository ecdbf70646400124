import dev.bandlot.propagation.DeltaBullington;
import java.util.Locale;
import java.util.Scanner;

/**
 * Prints the diffraction loss of each path on standard input, for known_answers.py. A path is its GHz, the earth's radius in
 * km, whether it is vertically polarised, its two antennas' heights, its number of points, and each point's km and height.
 */
class DiffractionLoss {
    public static void main(String[] arguments) {
        Scanner in = new Scanner(System.in).useLocale(Locale.ROOT);
        while (in.hasNext()) {
            double gigahertz = in.nextDouble();
            double radiusKm = in.nextDouble();
            boolean vertical = in.nextBoolean();
            double transmitter = in.nextDouble();
            double receiver = in.nextDouble();
            int points = in.nextInt();
            double startKm = in.nextDouble();
            DeltaBullington path = new DeltaBullington(gigahertz, radiusKm, vertical, in.nextDouble(), points);
            for (int i = 1; i < points; i++) {
                path.extendTo(in.nextDouble() - startKm, in.nextDouble());
            }
            System.out.println(path.lossDb(transmitter, receiver));
        }
    }
}
