package dev.bandlot.mechanism.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.mechanism.ModelKind;
import dev.bandlot.mechanism.OneTile;
import dev.bandlot.mechanism.RandomAuctions;
import dev.bandlot.mechanism.value.Offer;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Small tiles go to the direct search, which brute force checks. This holds the integer program to the same answers. */
class GeneralPartTest {

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void theIntegerProgramAgreesWithTheDirectSearch(ModelKind kind) {
        for (int incumbents : new int[] {0, 2}) {
            var problem = OneTile.of(RandomAuctions.make(
                            kind, RandomAuctions.Language.MIXED, 7, incumbents, RandomAuctions.random(kind, incumbents))
                    .withMechanism(RandomAuctions.VCG));
            int[] sites = IntStream.range(0, 7).toArray();
            List<List<Offer>> offers = problem.valuations().stream()
                    .map(valuation -> valuation.list(100))
                    .toList();
            Part direct = DirectPart.solve(problem.tile(), sites, offers, 1_000_000, null);
            Part general = new GeneralPart(
                    new WinnerProgram(problem.tile(), sites, problem.valuations()), sites, 1_000_000, Map.of());
            int[] winners =
                    direct.awards().keySet().stream().mapToInt(site -> site).toArray();

            assertThat(Part.valueOf(general.awards())).isEqualTo(Part.valueOf(direct.awards()));
            assertThat(general.marginals(winners, () -> {})).isEqualTo(direct.marginals(winners, () -> {}));
        }
    }
}
