package dev.bandlot.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DeltaBullingtonTest {

    @Test
    void theLossToEveryPointIsThatOfTheDirectFormulas() {
        Random random = new Random(1);
        int clear = 0;
        int grazing = 0;
        int shadowed = 0;
        for (int trial = 0; trial < 300; trial++) {
            DirectFormulas direct = new DirectFormulas(
                    0.1 * Math.pow(500, random.nextDouble()), random.nextDouble(7000, 12_000), random.nextBoolean());
            double mast = Math.pow(300, random.nextDouble());
            double receiver = Math.pow(30, random.nextDouble());
            double stepKm = 0.002 * Math.pow(1000, random.nextDouble());
            double roughness = trial % 5 == 0 ? 0 : stepKm * Math.pow(300, random.nextDouble());
            double[] km = new double[60];
            double[] ground = new double[km.length];
            ground[0] = random.nextDouble(-100, 2000);
            DeltaBullington path = new DeltaBullington(direct.f(), direct.a(), direct.vertical(), ground[0], km.length);
            for (int i = 1; i < km.length; i++) {
                km[i] = km[i - 1] + stepKm * random.nextDouble(0.2, 1);
                ground[i] = ground[i - 1] + roughness * random.nextGaussian();
                path.extendTo(km[i], ground[i]);

                double expected = direct.diffraction(Arrays.copyOf(km, i + 1), ground, mast, receiver);
                assertThat(path.lossDb(mast, receiver)).isCloseTo(expected, within(1e-6));
                assertThat(path.lossDb(mast, receiver, 20) > 20).isEqualTo(expected > 20);
                clear += expected == 0 ? 1 : 0;
                grazing += expected > 0 && expected < 12 ? 1 : 0;
                shadowed += expected > 25 ? 1 : 0;
            }
        }
        assertThat(new int[] {clear, grazing, shadowed})
                .matches(counts -> Arrays.stream(counts).allMatch(count -> count > 1000));
    }
}
