package dev.bandlot.app.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class UsersTextTest {
    private static final List<String> NAMES = List.of("<script>", "=1+1", "a\",\"b", "${jndi:x}%n");

    @Test
    void aSitesNameIsDataInEveryAnswerAndReachesNoHeaderOrLog(CapturedOutput log) {
        TestMarket market = TestMarket.create(TestMarket.RULES);
        Client alice = market.alice();
        NAMES.forEach(name -> market.register(alice, TestMarket.site(name, 1000 * NAMES.indexOf(name))));
        String round = market.openRound();
        alice.post(
                        round + "/bids",
                        NAMES.stream().map(name -> TestMarket.bid(name, 5, 1)).toList())
                .expect(200);
        market.clear(round);

        Answer table = alice.get(round + "/awards.csv").expect(200);
        Answer map = alice.get(round + "/allocation.geojson").expect(200);
        assertThat(table.body()).contains(",\"<script>\",", ",\"'=1+1\",", ",\"a\"\",\"\"b\",");
        assertThat(table.header("Content-Disposition")).startsWith("attachment");
        assertThat(map.json().findValuesAsString("site")).containsExactlyInAnyOrderElementsOf(NAMES);

        List<Answer> answers = new ArrayList<>(List.of(table, map));
        for (String name : NAMES) {
            String inPath = URLEncoder.encode(name, UTF_8);
            Answer channels =
                    alice.get(market.path() + "/sites/" + inPath + "/channels").expect(200);
            assertThat(channels.text("site")).isEqualTo(name);
            answers.add(channels);
            answers.add(alice.get(market.path() + "/sites/" + inPath + "%0D%0AForged:1/neighbours")
                    .expectProblem(404, name));
        }
        assertThat(answers).allSatisfy(answer -> {
            assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
            assertThat(answer.header("Content-Type")).doesNotContain("html");
            assertThat(answer.response().headers().map().toString())
                    .doesNotContain(NAMES)
                    .doesNotContainIgnoringCase("forged");
        });
        assertThat(log.getAll()).doesNotContain(NAMES);
    }

    @Test
    void thePageNeedsNoKeyAndForbidsForeignScripts() {
        TestService service = TestService.shared();

        Answer page =
                service.regulator().withKey(null).get(service.address() + "/").expect(200);

        assertThat(page.header("Content-Security-Policy"))
                .contains("default-src 'none'", "script-src 'self';")
                .doesNotContain("unsafe", "http", "*");
    }

    @Test
    void theLogoIsStillWhereTheFirstReleaseHadIt() {
        TestService service = TestService.shared();

        Answer logo = service.regulator().withKey(null).get(service.address() + "/dashboard/logo.svg");

        assertThat(logo.expect(200).body()).startsWith("<svg");
    }
}
